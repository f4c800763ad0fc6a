package siang_test

import (
	"context"
	"fmt"
	"log"
	"strings"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/thai"
)

func Example() {
	frontend, err := siang.New()
	if err != nil {
		log.Fatal(err)
	}
	u, err := frontend.Phones("สวัสดีครับ")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(u.Phones(thai.IPA))
	fmt.Println(u.Phones(thai.Paiboon))
	// Output:
	// sa˨˩.wat̚˨˩.diː˧ kʰrap̚˦˥
	// sà-wàt-dii kráp
}

func ExampleFrontend_Annotate() {
	frontend, err := siang.New()
	if err != nil {
		log.Fatal(err)
	}
	u, err := frontend.Annotate("แมวกินปลา")
	if err != nil {
		log.Fatal(err)
	}
	for _, word := range u.Words {
		fmt.Println(word.Text, word.Relation, word.Strength, word.Final)
	}
	// Output:
	// แมว nsubj SI false
	// กิน root DE false
	// ปลา obj DE true
}

func ExampleFrontend_Readings() {
	frontend, err := siang.New()
	if err != nil {
		log.Fatal(err)
	}
	err = frontend.Readings(context.Background(), "เพลา", 2, func(u *siang.Utterance, cost float64) bool {
		fmt.Println(u.Phones(thai.RTGS))
		return true
	})
	if err != nil {
		log.Fatal(err)
	}
	// Unordered output:
	// phlao
	// phela
}

func ExampleWithReading() {
	frontend, err := siang.New(siang.WithReading("siang", "เสียง"))
	if err != nil {
		log.Fatal(err)
	}
	u, err := frontend.Phones("ใช้ Siang")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(u.Phones(thai.NECTEC))
	// Output: ch-a-j^-3|*s-iia-ng^-4|*
}

func ExampleFrontend_Normalize() {
	frontend, err := siang.New()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(frontend.Normalize("ราคา 25 บาท"))
	// Output: ราคา ยี่สิบห้า บาท <nil>
}

func ExampleWithLexiconFrom() {
	frontend, err := siang.New(siang.WithLexiconFrom(strings.NewReader("เพลา\tเพ-ลา\n"), "my words"))
	if err != nil {
		log.Fatal(err)
	}
	u, err := frontend.Phones("เพลารถ")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(u.Phones(thai.RTGS))
	// Output: phela rot
}
