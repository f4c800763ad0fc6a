package thai

import "strings"

// A role is the place that a letter takes in a stack on one consonant. The
// marks are in their right order.
type role uint16

const (
	otherRole role = 1 << iota
	consonantRole
	leadingRole // เ แ โ ใ ไ
	phinthuRole
	vowelMarkRole
	shorteningRole // ็
	toneRole
	silencingRole // ์ ๎
	nikhahitRole
	followingRole // ะ า ำ ๅ
	saraAaRole    // า, which ะ may follow

	markRoles = followingRole - phinthuRole
)

// roles gives each letter's role, and mayFollow the roles after which it is
// surely well typed.
var roles, mayFollow = func() (roles, mayFollow [256]role) {
	const anything = ^role(0)
	for l := range roles {
		roles[l], mayFollow[l] = otherRole, anything
	}
	for l := Letter('ก' - Block); l <= 'ฮ'-Block; l++ {
		roles[l] = consonantRole
	}
	for _, class := range []struct {
		letters     string
		role, after role
	}{
		{"เแโใไ", leadingRole, anything &^ leadingRole},
		{"ฺ", phinthuRole, consonantRole},
		{"ัิีึืุู", vowelMarkRole, consonantRole},
		{"็", shorteningRole, consonantRole | vowelMarkRole},
		{"่้๊๋", toneRole, consonantRole | vowelMarkRole | shorteningRole},
		{"์๎", silencingRole, consonantRole | vowelMarkRole},
		{"ํ", nikhahitRole, 0},
		{"า", followingRole | saraAaRole, consonantRole | toneRole},
		{"ำ", followingRole, consonantRole | toneRole},
		{"ะ", followingRole, consonantRole | toneRole | saraAaRole},
		{"ๅ", followingRole, 0},
	} {
		for _, r := range class.letters {
			roles[LetterOf(r)], mayFollow[LetterOf(r)] = class.role, class.after
		}
	}
	return roles, mayFollow
}()

// is reports whether cells has an index i, whose letter has one of the roles.
func is(cells []cell, i int, wanted role) bool {
	return uint(i) < uint(len(cells)) && cells[i].role&wanted != 0
}

func runeAt(cells []cell, i int) rune {
	if i < 0 || i >= len(cells) {
		return ' '
	}
	return cells[i].r
}

// Each pass below rewrites cells in place: out never outgrows what has been read.

// joinMarks removes the spaces between a consonant and what belongs to it.
func joinMarks(cells []cell) []cell {
	out := cells[:0]
	for i := 0; i < len(cells); i++ {
		if cells[i].r == ' ' && is(out, len(out)-1, consonantRole|markRoles) {
			next := i + 1
			for next < len(cells) && cells[next].r == ' ' {
				next++
			}
			// A phinthu there is a capital B typed on the wrong keyboard.
			if is(cells, next, markRoles&^phinthuRole|followingRole) {
				if next == i+1 && lostItsNikhahit(out, cells[next:]) {
					cells[next].r = 'ำ'
				}
				i = next
			}
		}
		out = append(out, cells[i])
	}
	return out
}

// lostItsNikhahit reports whether a space between before and after is the
// circle of ำ, as in ท างาน, which is how many PDFs give up their text.
func lostItsNikhahit(before, after []cell) bool {
	base := len(before) - 1
	if is(before, base, toneRole) {
		base--
	}
	spacedOut := runeAt(after, 1) == ' ' && len(after) > 1 && (runeAt(after, 3) == ' ' || runeAt(before, base-2) == ' ')
	return after[0].r == 'า' && !spacedOut && strings.ContainsRune("กขคงจฉชซดตถทธนบปยรลสอ", runeAt(before, base))
}

// orderMarks leaves each consonant one mark of each role, in the right order.
// It also fetches the marks that were typed a letter late (นำ้, ทีไ่หน) or
// early (เิงน), and drops those that a vowel has cut off from any consonant.
func orderMarks(cells []cell) []cell {
	out := cells[:0]
	for i := 0; i < len(cells); {
		if !is(cells, i, markRoles) {
			out = append(out, cells[i])
			i++
			continue
		}
		var typed, marks stack
		var before, after rune // a letter that the marks must pass
		start, end, last := cells[i].start, typed.addRun(cells, i), len(out)-1
		vowel, top := typed[slotOf(vowelMarkRole)], max(typed[slotOf(toneRole)], typed[slotOf(silencingRole)])
		leads := is(out, last, leadingRole) && is(cells, end, consonantRole)
		lateByFollowing := is(out, last, followingRole) && is(out, last-1, consonantRole|markRoles)
		lateByLeading := leads && vowel == 0 && is(out, last-1, consonantRole|vowelMarkRole)
		switch {
		case lateByFollowing, lateByLeading && (runeAt(cells, end+1) != top || is(out, last-2, leadingRole)):
			after = out[last].r
			for is(out, last-1, markRoles) {
				last--
			}
			marks.addRun(out, last)
			marks.add(top)
			start, out = out[last].start, out[:last]
		case leads:
			before, end = cells[end].r, marks.addRun(cells, end+1)
			marks.add(top)
			if out[last].r == 'เ' {
				marks.add(vowel)
			}
		default:
			marks = typed
		}
		out = spread(out, start, cells[end-1].end, before, marks, after)
		i = end
	}
	return out
}

// A stack holds a mark or zero for each role, in order.
type stack [6]rune

func slotOf(mark role) (slot int) {
	for ; mark > phinthuRole; mark >>= 1 {
		slot++
	}
	return slot
}

// add keeps the first mark of each role.
func (s *stack) add(marks ...rune) {
	for _, mark := range marks {
		if slot := &s[slotOf(roles[LetterOf(mark)])]; mark != 0 && *slot == 0 {
			*slot = mark
		}
	}
}

// addRun adds the marks from cells[i] on, and returns where they end.
func (s *stack) addRun(cells []cell, i int) int {
	for ; is(cells, i, markRoles); i++ {
		s.add(cells[i].r)
	}
	if vowel, circle := &s[slotOf(vowelMarkRole)], &s[slotOf(nikhahitRole)]; *vowel == 'ิ' && *circle != 0 {
		*vowel, *circle = 'ึ', 0
	}
	return i
}

// spread appends the letters that are not zero, and shares a span among them.
func spread(out []cell, start, end int32, before rune, marks stack, after rune) []cell {
	for _, r := range [...]rune{before, marks[0], marks[1], marks[2], marks[3], marks[4], marks[5], after} {
		if r != 0 {
			out = append(out, newCell(r, start, start+1))
			start++
		}
	}
	out[len(out)-1].end = end
	return out
}

// vowelOfPair returns the one vowel that two letters were typed for, or zero.
func vowelOfPair(first, second rune) rune {
	switch [2]rune{first, second} {
	case [2]rune{'เ', 'เ'}, [2]rune{'แ', 'เ'}, [2]rune{'เ', 'แ'}:
		return 'แ'
	case [2]rune{'ํ', 'า'}, [2]rune{'ํ', 'ำ'}, [2]rune{'ำ', 'า'}:
		return 'ำ'
	case [2]rune{second, second}:
		return second
	}
	return 0
}

// mendVowels replaces look-alikes and merges repeated vowels.
func mendVowels(cells []cell) []cell {
	out := cells[:0]
	for i, c := range cells {
		if is(cells, i, leadingRole|followingRole) {
			previous := runeAt(out, len(out)-1)
			if c.r == 'ๅ' && previous == 'ๆ' {
				c = newCell('ๆ', c.start, c.end)
			} else if c.r == 'ๅ' && !strings.ContainsRune("ฤฦๅ", previous) {
				c.r = 'า'
			}
			if vowel := vowelOfPair(previous, c.r); vowel != 0 && c.r != 'ๆ' {
				out[len(out)-1] = newCell(vowel, out[len(out)-1].start, c.end)
				continue
			}
		}
		out = append(out, c)
	}
	return out
}
