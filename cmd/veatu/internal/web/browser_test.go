package web

import (
	"context"
	"fmt"
	"testing"
	"time"

	"github.com/chromedp/chromedp"

	"veatu/internal/testenv/browser"
)

// A tab shows the page in Chromium. Its methods end the test if they fail.
type tab struct {
	*testing.T
	ctx context.Context
}

func openTab(t *testing.T, url string) tab {
	b := tab{t, browser.Open(t)}
	b.do(chromedp.EmulateViewport(1040, 640))
	b.load(url)
	return b
}

// another opens the page in a second tab of the same browser.
func (b tab) another() tab {
	ctx, cancel := chromedp.NewContext(b.ctx)
	b.Cleanup(cancel)
	other := tab{b.T, ctx}
	other.load(b.eval("location.href"))
	return other
}

// load waits for the page to start, and collects its faults from then on.
func (b tab) load(url string) {
	b.Helper()
	b.do(chromedp.Navigate(url))
	b.await("language.length", "4")
	b.eval(`window.faults = [];
		addEventListener("error", (e) => faults.push(e.message));
		addEventListener("unhandledrejection", (e) => faults.push(e.reason));
		addEventListener("securitypolicyviolation", (e) => faults.push(e.violatedDirective));
		faults.length`)
}

func (b tab) reload() {
	b.Helper()
	b.checkFaults()
	b.load(b.eval("location.href"))
}

func (b tab) checkFaults() {
	b.Helper()
	if faults := b.eval("faults.splice(0).join()"); faults != "" {
		b.Error(faults)
	}
}

// step runs a test on the page of a first visit.
func (b tab) step(name string, test func(tab)) {
	b.Run(name, func(t *testing.T) {
		b := tab{t, b.ctx}
		b.eval(`localStorage.clear(); sessionStorage.clear(); true`)
		b.reload()
		test(b)
		b.checkFaults()
	})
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

func (b tab) press(keys string) {
	b.Helper()
	b.do(chromedp.KeyEvent(keys))
}
