// Phones is a program that asks siang for phones and nothing more.
package main

import (
	"fmt"
	"log"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/thai"
)

func main() {
	frontend, err := siang.New()
	if err != nil {
		log.Fatal(err)
	}
	u, err := frontend.Phones("สวัสดี")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(u.Phones(thai.IPA))
}
