package train

import (
	"os"
	"strconv"
)

// Knob is for tuning.
func Knob(name string, value float32) float32 {
	if v, err := strconv.ParseFloat(os.Getenv(name), 32); err == nil {
		return float32(v)
	}
	return value
}
