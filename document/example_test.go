package document_test

import (
	"context"
	"fmt"
	"log"
	"strings"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/document"
)

func Example() {
	frontend, err := siang.New()
	if err != nil {
		log.Fatal(err)
	}
	page := strings.NewReader("<h1>ทางไป</h1>\n<p>อีก <b>5</b> กม.</p>")
	for u, err := range frontend.Document(context.Background(), page, "page.html", document.Options{Format: document.HTML}, siang.PhonesLayer) {
		if err != nil {
			log.Fatal(err)
		}
		last := u.Words[len(u.Words)-1]
		fmt.Printf("%s: line %d, %v\n", u.AppendSpoken(nil, false), u.Markup.Line, last.Span)
	}
	// Output:
	// ทางไป: line 1, {7 9}
	// อีก ห้า กิโลเมตร: line 2, {16 19}
}

func ExampleMarkdownReader() {
	var markdown document.MarkdownReader
	for _, line := range []string{"- ดู [สูตร](https://example.com)", "```", "- code", "```"} {
		fmt.Printf("%q\n", markdown.Line(line).Text)
	}
	// Output:
	// "ดู สูตร"
	// ""
	// ""
	// ""
}
