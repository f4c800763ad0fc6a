package syntax_test

import (
	"fmt"

	"github.com/siang-tts/siang/syntax"
	"github.com/siang-tts/siang/utterance"
)

func ExampleParser() {
	words := []utterance.Word{{Text: "ฉัน"}, {Text: "จะ"}, {Text: "กิน"}, {Text: "ข้าว"}}
	var parser syntax.Parser
	parser.Parse(words)
	for _, w := range words {
		fmt.Println(w.Text, w.Tag, w.Head, w.Relation)
	}
	// Output:
	// ฉัน PRON 3 nsubj
	// จะ AUX 3 aux
	// กิน VERB 0 root
	// ข้าว NOUN 3 obj
}
