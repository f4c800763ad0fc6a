package document

import (
	"strings"
	"unicode"

	"github.com/siang-tts/siang/utterance"
)

// formulaWords say the signs and commands of TeX. Those with an empty reading
// only shape the formula. Any other command is skipped and reported.
var formulaWords = map[string]string{
	"+": "บวก", "-": "ลบ", "=": "เท่ากับ", "*": "คูณ", "/": "หาร", "^": "ยกกำลัง", "<": "น้อยกว่า", ">": "มากกว่า",
	`\times`: "คูณ", `\cdot`: "คูณ", `\div`: "หาร", `\pm`: "บวกลบ", `\approx`: "ประมาณ", `\sim`: "ประมาณ",
	`\ne`: "≠", `\neq`: "≠", `\le`: "≤", `\leq`: "≤", `\ge`: "≥", `\geq`: "≥", `\lt`: "น้อยกว่า", `\gt`: "มากกว่า",
	`\sqrt`: "√", `\sqrt[3]`: "รากที่สามของ", `\infty`: "∞", `\%`: "%", `\$`: "$", `^\circ`: "°", `^{\circ}`: "°", `\degree`: "°",
	`\frac`: "เศษ", `\dfrac`: "เศษ", `\tfrac`: "เศษ", `\sum`: "ผลรวม", `\int`: "อินทิกรัล", `\lim`: "ลิมิต", `\to`: "เข้าใกล้",
	`\sin`: "ไซน์", `\cos`: "คอส", `\tan`: "แทน", `\log`: "ล็อก", `\ln`: "ลอน", `\therefore`: "ดังนั้น", `\Rightarrow`: "ดังนั้น",
	`\alpha`: "α", `\beta`: "β", `\gamma`: "γ", `\delta`: "δ", `\Delta`: "Δ", `\epsilon`: "ε", `\theta`: "θ", `\lambda`: "λ",
	`\mu`: "μ", `\pi`: "π", `\rho`: "ρ", `\sigma`: "σ", `\tau`: "τ", `\phi`: "φ", `\omega`: "ω", `\Omega`: "Ω",
	`\,`: " ", `\;`: " ", `\:`: " ", `\ `: " ", `\quad`: " ", `\qquad`: " ", `\\`: " ", "~": " ", `\ldots`: "…", `\cdots`: "…", `\dots`: "…",
	"{": "", "}": "", "_": "", "&": "", `\!`: "", `\{`: "", `\}`: "", `\left`: "", `\right`: "",
	`\boxed`: "", `\mathbf`: "", `\mathit`: "", `\displaystyle`: "",
}

var formulaToken = pattern(`^(?s:(\\(?:text|textbf|mathrm)\{)([^{}]*)\}|\\(?:begin|end)\{\w+\*?\}|\\sqrt\[3\]|\^\\circ|\^\{\\circ\}|` +
	`\\[A-Za-z]+|\\.|\d+(?:(?:[.,]|\{,\})\d+)*|[A-Za-z]+|.)`)

// readFormula reads simple TeX from left to right.
func readFormula(b *builder, tex string) {
	depth, previous := 0, ""
	var numerators []int // the depth of each fraction whose top is being read
	for tex != "" {
		match := formulaToken().FindStringSubmatch(near(tex))
		token := match[0]
		words, known := formulaWords[token]
		switch {
		case token == "{":
			depth++
		case token == "}":
			if depth--; len(numerators) > 0 && numerators[len(numerators)-1] == depth {
				words, numerators = "ส่วน", numerators[:len(numerators)-1]
			}
		case strings.HasSuffix(token, "frac"):
			numerators = append(numerators, depth)
		}
		switch first := firstRune(token); {
		case known:
			if isThai(firstRune(words)) {
				b.keepAs("", utterance.Afresh) // or the ลบ of 2ลบ1 would be ล้านบาท
			}
			b.replace(token, words)
		case match[1] != "":
			b.drop(match[1])
			b.keep(match[2])
			b.drop("}")
		case strings.HasPrefix(token, `\begin`), strings.HasPrefix(token, `\end`), unicode.IsSpace(first) && previous != "":
			b.drop(token)
		case first == '\\':
			b.skip(token)
		case isLatin(first):
			b.keepAs(token, utterance.Characters)
		case unicode.IsDigit(first):
			start := b.written
			b.replace(token, strings.ReplaceAll(token, "{,}", ","))
			b.overrides = append(b.overrides, utterance.Override{Span: utterance.Span{Start: start, End: b.written}, As: utterance.Cardinal})
		default:
			b.keep(token)
		}
		tex, previous = tex[len(token):], token
	}
}
