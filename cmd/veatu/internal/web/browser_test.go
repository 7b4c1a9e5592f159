package web

import (
	"context"
	"flag"
	"fmt"
	"os"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"veatu/internal/testenv"
)

var screenshot = flag.String("screenshot", "", "save a picture of the page in this `file`")

// A tab shows the page in Chromium. Its methods end the test if they fail.
type tab struct {
	*testing.T
	ctx context.Context
}

func openTab(t *testing.T, url string) tab {
	ctx, cancel := context.WithTimeout(context.Background(), 5*time.Minute)
	t.Cleanup(cancel)
	ctx, cancel = chromedp.NewExecAllocator(ctx,
		chromedp.ExecPath(testenv.Program(t, "chromium")),
		chromedp.Headless, chromedp.DisableGPU, chromedp.NoFirstRun,
		chromedp.StartTimeout(2*time.Minute),
		chromedp.Flag("no-sandbox", os.Geteuid() == 0), // root cannot start it otherwise
		chromedp.Flag("disable-quic", true),
		chromedp.Flag("disable-background-networking", true),
		chromedp.Flag("disable-component-update", true),
		chromedp.Flag("disable-sync", true),
		chromedp.Flag("disable-lcd-text", true),
		chromedp.Flag("no-proxy-server", true),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"),
	)
	t.Cleanup(cancel)
	ctx, cancel = chromedp.NewContext(ctx)
	t.Cleanup(cancel)
	b := tab{t, ctx}
	b.do(chromedp.EmulateViewport(1040, 600), chromedp.Navigate(url))
	b.expect("#language option", "Automatic|Estonian|Latvian|English")
	b.eval(`window.faults = [];
		addEventListener("error", (e) => faults.push(e.message));
		addEventListener("unhandledrejection", (e) => faults.push(e.reason));
		addEventListener("securitypolicyviolation", (e) => faults.push(e.violatedDirective));
		faults.length`)
	return b
}

func (b tab) do(actions ...chromedp.Action[chromedp.Void]) {
	b.Helper()
	if err := chromedp.Do(b.ctx, actions...); err != nil {
		b.Fatal(err)
	}
}

func result[T any](b tab, action chromedp.Action[T]) T {
	b.Helper()
	value, err := chromedp.Run(b.ctx, action)
	if err != nil {
		b.Fatal(err)
	}
	return value
}

// eval returns the value of a script as a string.
func (b tab) eval(script string) string {
	b.Helper()
	return fmt.Sprint(result(b, chromedp.Evaluate[any](script)))
}

// await waits for a script to give want.
func (b tab) await(script, want string) {
	b.Helper()
	for deadline := time.Now().Add(30 * time.Second); b.eval(script) != want; time.Sleep(50 * time.Millisecond) {
		if time.Now().After(deadline) {
			b.Fatalf("%s\ngot  %q\nwant %q", script, b.eval(script), want)
		}
	}
}

// expect waits for the texts of the elements that match, joined by "|".
func (b tab) expect(selector, want string) {
	b.Helper()
	b.await(fmt.Sprintf(`[...document.querySelectorAll(%q)].map((e) => e === text ? e.value : e.textContent).join("|")`, selector), want)
}

// paste replaces the text.
func (b tab) paste(text string) {
	b.Helper()
	b.eval(fmt.Sprintf(`text.focus(); text.select(); document.execCommand("insertText", false, %q)`, text))
}

// click presses the mouse on the middle of an element, whatever lies above it.
func (b tab) click(selector string) {
	b.Helper()
	at := result(b, chromedp.Evaluate[[2]float64](fmt.Sprintf(`{
		const e = document.querySelector(%q);
		e.scrollIntoView({block: "nearest"});
		const box = e.getClientRects()[0];
		[box.x + box.width / 2, box.y + box.height / 2]
	}`, selector)))
	b.do(chromedp.MouseClickXY(at[0], at[1]))
}

func (b tab) choose(menu, value string) {
	b.Helper()
	b.eval(fmt.Sprintf(`%s.value = %q; %[1]s.dispatchEvent(new Event("change"))`, menu, value))
}

func TestPage(t *testing.T) {
	url, stop := serve(t, newServer(t))
	page := openTab(t, url)
	step := func(name string, test func(tab)) {
		t.Run(name, func(t *testing.T) {
			b := tab{t, page.ctx}
			test(b)
			if faults := b.eval("faults.splice(0).join()"); faults != "" {
				t.Error(faults)
			}
		})
	}

	step("type, click and undo", func(b tab) {
		b.click("#text")
		b.do(chromedp.KeyEvent("See raamtukogu on suur."))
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

	step("emoji and combining marks, by keyboard", func(b tab) {
		b.paste("👩‍👩‍👧 😀 so\u0308o\u0308dakse 🇪🇪 ja raamtukogu 😀 on")
		b.expect("mark", "so\u0308o\u0308dakse|raamtukogu")
		b.expect("#findings button", "söödakse|raamtukogu")
		b.do(chromedp.KeyEvent(kb.Tab + kb.Enter))
		b.expect("#suggestions :focus", "süüakse")
		b.do(chromedp.KeyEvent(kb.Enter))
		b.expect("#findings button", "raamtukogu")
		b.click("mark")
		b.do(chromedp.KeyEvent(kb.Enter, chromedp.KeyModifiers(chromedp.ModifierCtrl)))
		b.expect("#suggestions :focus", "raamatukogu")
		b.do(chromedp.KeyEvent(kb.Enter))
		b.expect("#text", "👩‍👩‍👧 😀 süüakse 🇪🇪 ja raamatukogu 😀 on")
	})

	step("markup stays text", func(b tab) {
		const markup = `</textarea><img src="x" onerror="faults.push(1)"><script>faults.push(2)</script> &amp; <b>raamatt</b> on hea`
		b.choose("language", "et")
		b.paste(markup)
		b.expect("mark:last-of-type", "raamatt")
		b.expect("#underlines", markup+"\n")
		b.expect("main img, main script, main b", "")
		b.choose("syntax", "html")
		b.expect("mark", "raamatt")
		b.choose("syntax", "text")
		b.choose("language", "")
	})

	step("underlines keep their place in a long text", func(b tab) {
		b.eval(`text.value = "Linna\traamatukogu  on avatud igal hommikul ja õhtul. ".repeat(150) + "\n\nraamatt\n"; text.dispatchEvent(new Event("input"))`)
		b.expect("mark", "raamatt")
		b.await("text.scrollHeight - underlines.offsetHeight", "0")
		b.click("mark")
		b.expect("h2", "raamatt")
	})

	step("a word's analyses, paradigm and hyphenation", func(b tab) {
		b.paste("Linna raamtukogu on avatud igal homikul. Suvel saab lugeda ka aias, kus kasvab palju haruldasi taimi.\n\n" +
			"Saalis ei sööda, kuid kohvikus söödakse ja juuakse meeleldi. Tähtaega saab pikkendada veebilehel.\n\nHead lugemist!")
		b.expect("mark", "raamtukogu|homikul|söödakse|pikkendada")
		b.eval(`text.selectionStart = text.selectionEnd = text.value.indexOf("taimi"); text.dispatchEvent(new Event("click"))`)
		b.expect("#hyphenation", "tai·mi")
		b.expect("#analyses [aria-pressed=true] code", "taim+N+Pl+Par")
		b.expect("#paradigm td:has(.current)", "taimi, (taimesid), *taimesi")
		if *screenshot != "" {
			if err := os.WriteFile(*screenshot, result(b, chromedp.CaptureScreenshot()), 0o666); err != nil {
				b.Error(err)
			}
		}
		b.await(`performance.getEntriesByType("resource").every((r) => r.name.startsWith(origin))`, "true")
	})

	step("the server stops", func(b tab) {
		stop()
		b.paste("tere")
		b.expect("#status.error", `The server does not answer; is "veatu serve" still running?`)
	})
}
