package metadata

import (
	"encoding/json"
	"errors"
	"fmt"
	"strings"
)

// cutObject fills row from a line of JSON Lines. All but the text stays as it is written.
func (c Column) cutObject(row *Row) error {
	if err := json.Unmarshal([]byte(row.Source), new(json.RawMessage)); err != nil {
		return fmt.Errorf("the line is not JSON: %w", err)
	}
	// The decoder cannot fail on what was just found valid.
	decoder := json.NewDecoder(strings.NewReader(row.Source))
	if opening, _ := decoder.Token(); opening != json.Delim('{') {
		return errors.New("the line is not a JSON object")
	}
	var names []string
	var cells []cell
	for decoder.More() {
		var value json.RawMessage
		name, _ := decoder.Token()
		_ = decoder.Decode(&value)
		end := int(decoder.InputOffset())
		member := cell{start: end - len(value), end: end}
		if json.Unmarshal(value, &member.text) != nil {
			member.text = string(value)
		}
		names, cells = append(names, name.(string)), append(cells, member)
	}
	at := c.find(names)
	if c.Number > 0 {
		at = c.Number - 1
	}
	if at < 0 || at >= len(cells) {
		return fmt.Errorf("the text is in none of the fields (%.80s): name one with --column", strings.Join(names, ", "))
	}
	if strings.ContainsAny(row.Source[cells[at].start:][:1], "[{") {
		return fmt.Errorf("the field %q is not a string", names[at])
	}
	row.Kind, row.names, row.fields, row.textAt = Data, names, textsOf(cells), at
	row.Before, row.Text, row.After = row.Source[:cells[at].start], cells[at].text, row.Source[cells[at].end:]
	return nil
}

func quoteJSON(value string) string {
	quoted, _ := json.Marshal(value) // a string always has a form
	return string(quoted)
}
