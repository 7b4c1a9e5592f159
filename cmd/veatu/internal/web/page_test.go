package web

import (
	"flag"
	"os"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

var screenshot = flag.String("screenshot", "", "save a picture of the page in this `file`")

func TestPage(t *testing.T) {
	url, stop := serve(t, newServer(t))
	page := openTab(t, url)

	page.step("type, click and undo", func(b tab) {
		b.click("#text")
		b.press("See raamtukogu on suur.")
		b.expect("mark.unknown", "raamtukogu")
		b.expect("#status", "1 finding · Estonian")
		b.click("mark")
		b.expect("#suggestions li:first-child", "raamatukogu")
		b.click("#suggestions button")
		b.expect("#text", "See raamatukogu on suur.")
		b.expect("#status", "No findings · Estonian")
		b.eval(`document.execCommand("undo")`)
		b.expect("mark", "raamtukogu")
	})

	page.step("emoji and combining marks, by keyboard", func(b tab) {
		b.paste("👩‍👩‍👧 😀 so\u0308o\u0308dakse 🇪🇪 ja raamtukogu 😀 on")
		b.expect("mark", "so\u0308o\u0308dakse|raamtukogu")
		b.expect("#findings .word", "söödakse|raamtukogu")
		b.press(kb.Tab + kb.Enter)
		b.expect("#suggestions :focus", "süüakse")
		b.press(kb.Enter)
		b.expect("#findings .word", "raamtukogu")
		b.click("mark")
		b.do(chromedp.KeyEvent(kb.Enter, chromedp.KeyModifiers(chromedp.ModifierCtrl)))
		b.expect("#suggestions :focus", "raamatukogu")
		b.press(kb.Enter)
		b.expect("#text", "👩‍👩‍👧 😀 süüakse 🇪🇪 ja raamatukogu 😀 on")
	})

	page.step("markup stays text", func(b tab) {
		const markup = `</textarea><img src="x" onerror="faults.push(1)"><script>faults.push(2)</script> &amp; <b>raamatt</b> on hea`
		b.choose("language", "et")
		b.paste(markup)
		b.expect("mark:last-of-type", "raamatt")
		b.expect("#underlines", markup+"\n")
		b.expect("main img, main script, main b", "")
		b.choose("syntax", "html")
		b.expect("mark", "raamatt")
		b.reload()
		b.expect("#text", markup)
		b.expect("main img, main script, main b", "")
	})

	page.step("underlines keep their place in a long text", func(b tab) {
		b.eval(`text.value = "Linna\traamatukogu  on avatud igal hommikul ja õhtul. ".repeat(150) + "\n\nraamatt\n"; text.dispatchEvent(new Event("input"))`)
		b.expect("mark", "raamatt")
		b.await("text.scrollHeight - underlines.offsetHeight", "0")
		b.click("mark")
		b.expect("#word", "raamatt")
	})

	page.step("a word's analyses, paradigm and hyphenation", func(b tab) {
		b.paste("Linna raamtukogu on avatud igal homikul. Suvel saab lugeda ka aias, kus kasvab palju haruldasi taimi.\n\n" +
			"Saalis ei sööda, kuid kohvikus söödakse meeleldi. Tean et tähtaega saab pikendada veebilehel.")
		b.expect("mark", "raamtukogu|homikul|söödakse|Tean")
		b.eval(`text.selectionStart = text.selectionEnd = text.value.indexOf("taimi"); text.dispatchEvent(new Event("click"))`)
		b.expect("#hyphenation", "tai·mi")
		b.expect("#analyses [aria-pressed=true] small", "taim: noun, plural, partitive")
		b.expect("#paradigm thead th, #paradigm tr:has(.current) th", "singular|plural|partitive")
		b.expect("#paradigm td:has(.current)", "taimi, (taimesid), *taimesi")
		if *screenshot != "" {
			if err := os.WriteFile(*screenshot, result(b, chromedp.CaptureScreenshot()), 0o666); err != nil {
				b.Error(err)
			}
		}
		b.await(`performance.getEntriesByType("resource").every((r) => r.name.startsWith(origin))`, "true")
	})

	page.step("a verb's forms are folded", foldedForms)
	page.step("add a word, and take that back", addWord)
	page.step("add a word with its forms", addForms)
	page.step("ignore a word", ignoreWord)
	page.step("mistakes in sentences", sentenceMistakes)
	page.step("a reload and a second tab", reloadAndSecondTab)
	page.step("storage is full", fullStorage)
	page.step("the language of the interface", interfaceLanguage)
	page.step("a phone", phone)

	page.step("the server stops", func(b tab) {
		stop()
		b.paste("tere")
		b.expect("#status.error", `The server does not answer; is "veatu serve" still running?`)
	})
}

// open clicks the first underlined word, which must be the one given.
func (b tab) open(word string) {
	b.Helper()
	b.expect("mark:first-of-type", word)
	b.click("mark")
	b.expect(".beside #word", word)
}

func foldedForms(b tab) {
	b.choose("language", "et")
	b.paste("loeb")
	b.expect("#paradigm details[open] :is(summary, tr:has(.current) th)", "present indicative|3rd person singular")
	b.await(`document.querySelectorAll("#paradigm details:not([open])").length > 3`, "true")
}

func addWord(b tab) {
	b.paste("See plorks on suur ja see plorks on väike.")
	b.open("plorks")
	b.click("#add")
	b.expect("mark", "")
	b.expect("#note", "Added “plorks”.Undo")
	b.do(chromedp.KeyEvent(kb.Tab, chromedp.KeyModifiers(chromedp.ModifierShift)))
	b.expect(":focus", "Undo")
	b.press(kb.Enter)
	b.expect("mark", "plorks|plorks")

	b.open("plorks")
	b.click("#add")
	b.paste("")
	b.reload()
	b.paste("See plorks on suur raamatt.")
	b.expect("mark", "raamatt")
	b.await(`decodeURIComponent(download.href.split(",")[1])`, "plorks\n")
	b.click("#own summary")
	b.click("#added button")
	b.expect("mark", "plorks|raamatt")
	b.expect(":focus", "Undo")
}

func addForms(b tab) {
	b.paste("Ma tulin plorksiga ja läksin plorksita koju.")
	b.open("plorksiga")
	b.click("#add-forms")
	b.eval(`lemma.select(); true`)
	b.press("plorks" + kb.Tab + "qqq")
	b.expect("#preview .error, #confirm:disabled", "No forms were found. Give one word, and a known word that inflects like it.|Add")
	b.eval(`model.select(); true`)
	b.press("tekst")
	b.await(`preview.textContent.includes("plorksi, ")`, "true")
	b.press(kb.Enter)
	b.expect("#status", "No findings · Estonian")
	b.expect("#added button", "plorkslike tekst")
	b.await("document.activeElement.id", "text")
}

func ignoreWord(b tab) {
	const text = "See plorks on suur ja see plorks on väike raamatt."
	b.paste(text)
	b.open("plorks")
	b.click("#ignore")
	b.expect("#status", "1 finding · Estonian")
	b.expect("#ignore", "Stop ignoring")
	b.click("#note button")
	b.expect("mark", "plorks|plorks|raamatt")

	b.open("plorks")
	b.click("#ignore")
	b.reload()
	b.expect("mark", "raamatt")
	b.paste("")
	b.paste(text)
	b.expect("mark", "plorks|plorks|raamatt")
}

func sentenceMistakes(b tab) {
	b.paste("Ma tean et ta tuleb. Sina tead seda. Ma tean kus ta elab.")
	b.expect("mark.comma", "tean|tean")
	b.await(`[...findings.querySelectorAll(".reason")].map((r) => r.lang + /comma/.test(r.textContent)).join()`, "entrue,entrue")
	b.open("tean")
	b.await(`verdict.querySelector(".reason").textContent === findings.querySelector(".reason").textContent`, "true")
	b.expect("#actions button", "Ignore")
	b.click("#ignore")
	b.expect("mark.comma", "tean")
	b.open("tean")
	b.expect("#ignore", "Ignore")
	b.choose("locale", "et")
	b.expect("#ignore", "Eira")
	b.await(`[...verdict.children].map((r) => r.lang).join()`, "et")
	b.click("#suggestions button")
	b.expect("#text", "Ma tean et ta tuleb. Sina tead seda. Ma tean, kus ta elab.")
}

func reloadAndSecondTab(b tab) {
	const text = "`raamatt` ja plorks 😀"
	b.choose("language", "et")
	b.choose("syntax", "markdown")
	b.paste(text)

	other := b.another()
	other.expect("#text", text)
	other.paste("Teine plorks")
	other.open("plorks")
	other.click("#add")
	other.expect("#added button", "plorks")
	other.eval("window.close(); true")

	b.expect("#added button", "plorks")
	b.reload()
	b.expect("#text", text)
	b.expect("#status", "No findings · Estonian")
	b.await("language.value + syntax.value", "etmarkdown")
}

func fullStorage(b tab) {
	b.eval(`for (let size = 1 << 22, i = 0; size > 0; i++) {
		try { localStorage.setItem(i, "x".repeat(size)); } catch { size >>= 1; }
	}; true`)
	b.paste("See raamatt on suur.")
	b.expect("#status.error", "1 finding · Estonian · This browser cannot keep your text and words, so a reload may lose them.")
}

func interfaceLanguage(b tab) {
	const unlabelled = `[...document.querySelectorAll("[data-text], [data-label]")].filter((e) => !(e.dataset.text ? e.textContent : e.ariaLabel)).length`
	b.paste("See raamatt on kotiga")
	for _, c := range []struct{ locale, status, gloss string }{
		{"et", "1 leid · Eesti", "kott: nimisõna, ainsus, kaasaütlev"},
		{"en", "1 finding · Estonian", "kott: noun, singular, comitative"},
		{"lv", "1 aizrādījums · Igauņu", "kott: lietvārds, vienskaitlis, komitatīvs"},
	} {
		b.choose("locale", c.locale)
		b.expect("#status", c.status)
		b.expect("#analyses [aria-pressed=true] small", c.gloss)
		b.await("document.documentElement.lang", c.locale)
		b.await(unlabelled, "0")
	}
	b.reload()
	b.paste(strings.Repeat("qwfp zxcvb ", 20))
	b.expect("#status.error", "Teksta valodu neizdevās noteikt. Izvēlieties valodu.")
	b.await(`import("./locale.js").then((m) => { m.setLocale(["", "fi", "et-EE", "lv"]); window.chosen = m.locale; }); window.chosen ?? ""`, "et")
}

func phone(b tab) {
	// gap is the distance from the word to its card, negative if that is above.
	const gap = `{
		const [word, card] = [document.querySelector("mark"), advice].map((e) => e.getBoundingClientRect());
		const inView = card.top >= 0 && card.bottom <= innerHeight && card.left >= 0 && card.right <= innerWidth;
		inView ? Math.round(card.top > word.top ? card.top - word.bottom : card.bottom - word.top) : JSON.stringify({word, card})
	}`
	b.do(chromedp.EmulateViewport(360, 640))
	defer b.do(chromedp.EmulateViewport(1040, 640))
	b.paste("See on suur raamtukogu")
	b.expect("#advice:not(.beside) #word", "raamtukogu") // it must not cover what is being typed
	b.click("mark")
	b.await(gap, "6")
	b.await("document.documentElement.scrollWidth <= innerWidth", "true")
	b.press(kb.Escape)
	b.expect(".beside", "")
	b.click("mark")
	b.await(gap, "6")
	b.click("#suggestions button")
	b.expect("#text", "See on suur raamatukogu")
	b.expect(".beside", "")

	b.do(chromedp.EmulateViewport(360, 300)) // what a keyboard leaves
	b.paste("See raamatt on suur")
	b.open("raamatt")
	b.await(gap, "6")

	b.do(chromedp.EmulateViewport(360, 400))
	b.eval("scrollTo(0, 0); true")
	b.paste("See on\nüsna\nsuur\nja\nilus\nja söödakse")
	b.expect("mark", "söödakse")
	b.click("mark")
	b.await(gap, "-6")
}
