package reader

// The feature templates. Stored models rely on their numbers. A unit is a
// pattern with its spelling, a shape is a pattern without its letters, and a
// role is a coarser shape. "AfterTwo" means after two given letters.
const (
	// Of an edge.
	unitAlone              = 1
	shapeAndWordEdges      = 2
	rhymeAlone             = 3
	onsetAlone             = 4
	roleAndMark            = 5
	unitAfterOne           = 10
	unitAfterTwo           = 11
	unitAfterThree         = 12
	unitBeforeOne          = 13
	unitBeforeTwo          = 14
	unitBeforeThree        = 15
	unitBetweenLetters     = 16
	shapeAfterOne          = 17
	shapeBeforeOne         = 18
	codaBeforeOne          = 19
	codaBeforeTwo          = 20
	rhymeBeforeOne         = 21
	roleBeforeTwo          = 22
	roleBeforeFour         = 23
	onsetAfterOne          = 24
	roleAfterTwo           = 25
	roleAndPlace           = 26
	spellingCost           = 30
	unigramCost            = 31
	roleAndOrigins         = 40
	codaAndWordOrigin      = 41
	unitAndNextOrigin      = 42
	roleAndForeignness     = 43
	codaAndForeignness     = 44
	patternFrequency       = 50
	roleAndStartBoundary   = 51
	roleAndEndBoundary     = 52
	roleAndCrossedBoundary = 53
	roleAndAffixes         = 54
	roleAndTouchingWords   = 55
	unitAndCuts            = 56
	unitInPart             = 57
	roleBeforePart         = 58
	stemFor                = 60
	stemAgainst            = 61
	stemLengths            = 62
	roleAndStems           = 63

	// Of a join.
	shapePair    = 70
	unitPair     = 71
	unitThenRole = 72
	roleThenUnit = 73
	bigramCost   = 74

	// Of a syllable's tone and length.
	variantBias                = 100
	kindAndPlace               = 101
	variantOfUnit              = 102
	unitIfLast                 = 103
	rhymeIfLast                = 104
	rhymeAndKind               = 105
	unitAfterUnit              = 106
	unitBeforeUnit             = 107
	sonorantAfterShape         = 108
	sonorantAfterUnit          = 109
	variantAfterLetter         = 110
	variantBeforeLetter        = 111
	kindBeforeTwo              = 112
	vowelAndConsonants         = 113
	syllableSpelling           = 114
	lastThreeLetters           = 115
	firstThreeLetters          = 116
	kindAndWordOrigin          = 120
	vowelAndOrigin             = 121
	kindAndNearbyShape         = 122
	kindAndNearbyUnit          = 123
	kindAndForeignness         = 124
	kindAndWordForeignness     = 125
	rhymeAndForeignness        = 126
	silentLetterAndForeignness = 127
	kindAndBoundary            = 130
	kindAndFrequencies         = 131
	variantInPart              = 132
	marksOnTheWeb              = 133
	stemVariantAndFit          = 140
	stemVariantAndRule         = 141
	stemDeparture              = 142
	noStemVariant              = 143
)
