package edit

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestDistance(t *testing.T) {
	assert.Equal(t, 3, Distance([]rune("kitten"), []rune("sitting")))
	assert.Equal(t, 2, Distance(nil, []rune("ขา")))
}
