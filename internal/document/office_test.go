package document

import (
	"strings"
	"testing"
)

const (
	wordStyles = `<w:styles><w:docDefaults><w:rPr><w:lang w:val="en-US"/></w:rPr></w:docDefaults>` +
		`<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:rPr><w:lang w:val="en-GB"/></w:rPr></w:style>` +
		`<w:style w:type="paragraph" w:styleId="Title"><w:basedOn w:val="Normal"/><w:rPr><w:lang w:val="en-US"/></w:rPr></w:style>` +
		`<w:style w:type="paragraph" w:styleId="Latvian"><w:rPr><w:lang w:val="lv-LV"/></w:rPr></w:style>` +
		`<w:style w:type="paragraph" w:styleId="Quote"><w:basedOn w:val="Latvian"/></w:style>` +
		`<w:style w:type="paragraph" w:styleId="Loop"><w:basedOn w:val="Loop"/></w:style>` +
		`<w:style w:type="character" w:styleId="Code"><w:rPr><w:noProof/></w:rPr></w:style></w:styles>`
	openStyles = `<office:styles><style:default-style style:family="paragraph"><style:text-properties fo:language="en" fo:country="US"/></style:default-style>` +
		`<style:style style:name="Standard" style:family="paragraph"><style:text-properties fo:language="de"/></style:style>` +
		`<style:style style:name="Quote" style:family="paragraph"><style:text-properties fo:language="lv" fo:country="LV"/></style:style></office:styles>`
	openContent = `<office:automatic-styles><style:style style:name="P1" style:family="paragraph" style:parent-style-name="Quote"/>` +
		`<style:style style:name="T1" style:family="text"><style:text-properties fo:language="en" fo:country="US"/></style:style>` +
		`<style:style style:name="T2" style:family="text"><style:text-properties fo:language="zxx" fo:country="none"/></style:style></office:automatic-styles>` +
		`<text:p text:style-name="Standard">üks <text:span text:style-name="T1">Office</text:span>'is <text:span text:style-name="T2">qzx</text:span></text:p>` +
		`<text:p text:style-name="P1">viens<office:annotation><dc:creator>Qzx</dc:creator><dc:date>qzx</dc:date><text:p>märkus</text:p></office:annotation> divi</text:p>`
)

func TestOfficeLanguagesAndComments(t *testing.T) {
	run := func(properties, text string) string {
		return "<w:r><w:rPr>" + properties + "</w:rPr><w:t>" + text + "</w:t></w:r>"
	}
	paragraph := func(style string, runs ...string) string {
		return `<w:p><w:pPr><w:pStyle w:val="` + style + `"/><w:rPr><w:lang w:val="fi"/></w:rPr></w:pPr>` + strings.Join(runs, "") + "</w:p>"
	}
	const english = `<w:lang w:val="en-US"/>`
	body := paragraph("Title", run("", "üks "), run(english, "one "), run("<w:noProof/>", "qzx "), run(`<w:rPrChange><w:rPr>`+english+`</w:rPr></w:rPrChange>`, "raa"), run(english, "mat")) +
		paragraph("Quote", run("", "viens "), run(`<w:rStyle w:val="Code"/>`+english, "qzx "), run(`<w:rStyle w:val="Code"/><w:noProof w:val="0"/>`, "divi")) +
		paragraph("Loop", run(`<w:lang w:eastAsia="ja"/>`, "kaks"))
	for _, test := range []struct {
		parts []string
		want  string
	}{
		{[]string{"word/comments.xml", "<w:comment>" + paragraph("", run(english, "märkus")) + "</w:comment>", "word/document.xml", body,
			"word/styles.xml", wordStyles, "word/footer1.xml", paragraph("", run("", "jalus"))},
			"üks <lang=en-US> one <lang=zxx> qzx <lang=> raamat <lang=en-US> <lang=lv-LV> viens <lang=zxx> qzx <lang=lv-LV> divi <lang=> kaks jalus märkus"},
		{[]string{"content.xml", openContent, "styles.xml", openStyles + "<text:p>jalus</text:p>"},
			"üks <lang=en-US> Office'is <lang=> <lang=zxx> qzx <lang=lv-LV> viens divi <lang=> jalus märkus"},
	} {
		file := archive(t, test.parts...)
		text, format, err := Office(file, file.Size())
		if err != nil {
			t.Fatal(err)
		}
		if got := contents(format, text, Options{}); got != test.want {
			t.Errorf(" got: %s\nwant: %s", got, test.want)
		}
		checkInvariants(t, format, text, Options{})
	}
}

func TestOfficeWithBrokenComments(t *testing.T) {
	file := archive(t, "word/document.xml", wordBody, "word/comments.xml", "<w:p>")
	text, format, err := Office(file, file.Size())
	if err != nil {
		t.Fatal(err)
	}
	if first := spans(format, text, 0, Options{})[0]; first.Kind != Fault || !strings.Contains(first.Text, "comments.xml") || !strings.Contains(text, "raamat") {
		t.Errorf("got %q, and first %+v", text, first)
	}
}

func TestFlatODT(t *testing.T) {
	expect(t, Named("fodt"), Options{}, []example{
		{openBody, "Üks kaks märkus kolm"},
		{openStyles + openContent, "üks <lang=en-US> Office'is <lang=> <lang=zxx> qzx <lang=lv-LV> viens <lang=> märkus <lang=lv-LV> divi"},
		{`<office:meta><dc:title>qzx</dc:title></office:meta><config:config-item>qzx</config:config-item>` +
			`<text:p>üks<draw:frame><office:binary-data>qzx</office:binary-data></draw:frame>k&#245;ik<text:tab/>kaks</text:p>`, "üks kõik kaks"},
		{`<text:p>üks raa<office:annotation><text:p>märkus</text:p></office:annotation>mat</text:p>`, "üks märkus"},
	})
}
