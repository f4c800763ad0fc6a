siang-profile 1
# Fitted to 7087 syllables in 230 utterances.
# The default profile: one speaker reading technical prose. Measured on part of
# TSynC-1, by NECTEC, which is under CC BY-NC-SA 3.0; see NOTICE. The pitch is
# moved to the range of the voice that siang say has.

[pause]
# The log-odds of a pause between two words are the sum of the lines that apply.
base                           -1.77  # at every boundary
writers                         0.75  # times the log-odds that writers put a space here, as learned from web text
written.inside_token           -2.00  # what this writer put: nothing inside a number or abbreviation; a space beside one, or a Latin word or sign; a space between Thai words
written.spelling_space          0.88
written.space                   2.46
writers_at_space               -0.28  # the same log-odds again, at a space between Thai words
tree.SD                        -0.05  # the strength that the tree gives the boundary
tree.ID                         0.90
left_unspaced                  -0.48  # no space here, in a sentence that is not run on
run_behind                      0.11  # for each doubling of the syllables since the last space, where there is none here
run_ahead                       0.34  # the same, up to the next space
space_behind                    0.01  # the same two, at a space
space_ahead                     0.44
after.noun                     -0.80  # the class of the word before
after.name                     -0.20
after.verb                     -0.44
after.modifier                 -0.18
after.numeral                   1.45
after.nominalizer              -0.29
after.pronoun                  -0.46
after.preposition              -1.04
after.auxiliary                 0.21
after.coordinator               0.13
after.subordinator              0.67
after.particle                  0.90
before.noun                    -0.54  # the class of the word after
before.name                     0.70
before.verb                    -0.21
before.modifier                -0.61
before.numeral                 -0.03
before.nominalizer              0.93
before.pronoun                  0.19
before.preposition              0.19
before.auxiliary                0.21
before.coordinator             -0.38
before.subordinator             0.10
before.particle                -0.59

[phrase]
# Log-odds for or against each phrase that the pauses would make.
short                           0.27  # for each syllable under 4
long                           -1.24  # times the square of the syllables over 14, in hundreds
stranded                       -2.97  # a conjunction or preposition on its own

[readiness]
# A pause is worth making where the log-odds of its chance, plus one of these and --pauses, are above 0.
usual                           0.40
run_on                          1.23  # in a sentence of over 20 syllables with no space in it or beside it

[silence]
# The length of a pause.
break.4                          239  # in milliseconds, by the break index; 6 also ends a line
break.5                          265
break.6                          557

[stress]
# A syllable in mid-phrase is stressed if the sum of these log-odds is above 0.
base                           -1.91  # for every syllable
by_rule                         0.90  # the rules of word and compound stress give it a stress
next_by_rule                   -0.05  # they give the next syllable one
juncture.inside_token          -0.79  # the boundary after it
juncture.inside_word           -0.10
juncture.SD_0                   0.55
juncture.SD_1                   0.12
juncture.DE                     0.21
near_pause                      1.95  # times the square root of its chance of a pause
phi                             0.34  # for each doubling of its φ-break
starts_phrase                  -0.36  # the syllable comes after a pause
penultimate                     1.07  # the next comes before one
starts_word                    -0.60  # it is the first of its word
echoed                         -0.90  # the next word repeats its word
familiarity                    -0.18  # for each tenfold of its word's frequency in web text
class.noun                      0.22  # the class of its word, if it is the last syllable
class.name                      0.36
class.verb                     -0.32
class.modifier                  0.22
class.numeral                   0.64
class.nominalizer               0.82
class.pronoun                  -0.66
class.preposition              -0.26
class.auxiliary                -0.11
class.coordinator              -0.40
class.subordinator             -0.10
class.particle                  0.47
before_function_word            0.38  # a function word comes next
before_linker                  -0.28  # a linking syllable or a weak /a/ comes next
shape.short_open               -1.29  # its rhyme
shape.short_sonorant            0.21
shape.short_stop               -1.12
shape.long_open                 0.14
shape.long_sonorant             1.30
shape.long_stop                 0.74
glide                          -0.66  # its final is w or j
tone.mid                       -0.01  # its tone
tone.low                        0.31
tone.falling                   -0.28
tone.high                       0.25
tone.rising                    -0.29
next_initial.stop               0.53  # the next initial
next_initial.aspirate           0.73
next_initial.voiced_stop        0.09
next_initial.fricative         -0.44
next_initial.nasal             -0.26
next_initial.liquid            -0.12
next_initial.glide              0.15
next_initial.glottal           -0.70

[onset_ms]
# The own length of each initial, and of r, l or w after one.
p                                 51
t                                 50
c                                 44
k                                 50
glottal                           39
ph                                55
th                                52
ch                                66
kh                                64
b                                 44
d                                 42
m                                 56
n                                 48
ng                                54
f                                 69
s                                 74
h                                 52
r                                 43
l                                 49
w                                 50
j                                 50
medial                         15.60

[vowel_ms]
# The own length of a vowel, by the shape of its rhyme.
short_open                        60
short_sonorant                    54
short_stop                        47
long_open                         93
long_sonorant                     98
long_stop                         84

[final_ms]
# The same for a final.
short_sonorant                    67
short_stop                        33
long_sonorant                     34
long_stop                         29

[units]
# Timing by rule, from the feet and strengths. None of it is fitted.
own_share                       1.00  # each phone keeps this share of its own length
unit_ms                         0.00  # the phones of a syllable share this for each of its units in the foot
break_3_ms                      0.00  # added to the rhyme before break 3
pause_ms                        0.00  # added to the rhyme before a pause
given_SD                        0.85  # in a tree that the user gives, a factor on a content word's last rhyme before SD
given_DE                        1.10  # and before DE
given_nesting                   1.10  # and again before DE for each phrase that ends there, up to three

[onset]
# The initial and medial are multiplied by each factor that applies.
starts_word                    1.103  # it is the first of its word
starts_phrase                  1.023  # it comes after a pause
after_stop                     1.230  # the syllable before ends in a stop
function_word                  1.003  # it is in a function word
stressed                       1.201  # it is stressed
before_pause                   1.157  # its syllable comes before a pause

[rhyme]
# The vowel and final are multiplied by each factor that applies.
before_pause                   3.083  # final lengthening
before_pause.short_open        1.000  # and more, by the shape of the rhyme
before_pause.short_sonorant    0.987
before_pause.short_stop        0.752
before_pause.long_open         1.325
before_pause.long_sonorant     1.041
before_pause.long_stop         0.977
before_pause.mid               1.041  # by the tone
before_pause.low               0.963
before_pause.falling           0.960
before_pause.high              0.978
before_pause.rising            1.063
ends_sentence                  1.088  # and at the end of a sentence
juncture.inside_token          0.913  # all the rest is for mid-phrase: the boundary after the syllable
juncture.inside_word           0.995
juncture.SD_0                  1.069
juncture.SD_1                  1.006
juncture.DE                    1.024
near_pause                     2.107  # to the power of the square root of its chance of a pause
phi                            1.034  # for each doubling of its φ-break
stressed                       1.002  # the syllable is stressed
stressed_open                  1.119  # and has no final
units                          1.008  # for each of its units in the foot, over one
penultimate                    1.209  # the next syllable comes before a pause
next_near_pause                1.273  # near_pause, of the next syllable
linker                         0.745  # it is a linking syllable or a weak /a/
inside_word.short_open         1.004  # it is not the last of its word
inside_word.short_sonorant     0.925
inside_word.short_stop         0.981
inside_word.long_open          0.949
inside_word.long_sonorant      1.021
inside_word.long_stop          1.028
whole_word                     0.957  # it is the only one
echoed                         0.781  # the next word repeats its word
familiarity                    0.952  # for each tenfold of its word's frequency in web text
class.noun                     1.052  # the class of its word, if it is the last syllable
class.name                     1.093
class.verb                     0.974
class.modifier                 1.030
class.numeral                  1.078
class.nominalizer              1.109
class.pronoun                  0.866
class.preposition              0.955
class.auxiliary                0.918
class.coordinator              0.953
class.subordinator             0.961
class.particle                 1.149
next_class.noun                0.981  # and that of the next word
next_class.name                1.010
next_class.verb                1.006
next_class.modifier            1.011
next_class.numeral             0.959
next_class.nominalizer         0.918
next_class.pronoun             0.946
next_class.preposition         1.021
next_class.auxiliary           1.044
next_class.coordinator         1.161
next_class.subordinator        1.046
next_class.particle            1.013
initial.stop                   1.035  # its initial
initial.aspirate               0.957
initial.voiced_stop            1.047
initial.fricative              0.991
initial.nasal                  1.011
initial.liquid                 1.034
initial.glide                  0.977
initial.glottal                0.953
vowel.a                        1.065  # its vowel, in NECTEC's letters
vowel.i                        0.919
vowel.v                        0.946
vowel.u                        0.977
vowel.e                        1.056
vowel.x                        1.039
vowel.o                        1.020
vowel.@                        1.042
vowel.q                        1.077
vowel.ia                       0.924
vowel.va                       0.963
vowel.ua                       0.989
glide                          0.800  # its final is w or j
tone.mid                       0.948  # its tone
tone.low                       1.014
tone.falling                   0.965
tone.high                      1.067
tone.rising                    1.009
open_before.stop               1.082  # the next initial, if it has no final
open_before.aspirate           1.093
open_before.voiced_stop        0.899
open_before.fricative          1.027
open_before.nasal              0.919
open_before.liquid             0.895
open_before.glide              1.008
open_before.glottal            0.953
sonorant_before.stop           1.098  # the same after a sonorant
sonorant_before.aspirate       1.117
sonorant_before.voiced_stop    1.006
sonorant_before.fricative      1.009
sonorant_before.nasal          0.979
sonorant_before.liquid         0.967
sonorant_before.glide          0.994
sonorant_before.glottal        0.903
stop_before.stop               1.126  # the same after a stop
stop_before.aspirate           1.079
stop_before.voiced_stop        1.027
stop_before.fricative          0.882
stop_before.nasal              0.996
stop_before.liquid             1.018
stop_before.glide              1.050
stop_before.glottal            0.934
next_shape.short_open          0.997  # the next rhyme
next_shape.short_sonorant      0.991
next_shape.short_stop          0.957
next_shape.long_open           0.997
next_shape.long_sonorant       1.026
next_shape.long_stop           1.034
next_tone.mid                  0.993  # the next tone
next_tone.low                  0.983
next_tone.falling              1.056
next_tone.high                 0.974
next_tone.rising               0.996

[contour]
# Semitones at the start, middle and end of the rhyme: the sum of the lines that apply.
tone.mid                        2.56    0.18   -1.66  # each tone, as it is before a pause
tone.low                        1.56   -1.60   -2.62
tone.falling                    5.56    3.87   -1.69
tone.high                       1.99    2.65    4.83
tone.rising                     0.35   -0.38    3.14
inside.mid                      0.95    1.41    1.65  # added in mid-phrase
inside.low                      1.02    0.63    0.64
inside.falling                 -0.31    1.92    5.92
inside.high                     0.31   -0.30   -1.31
inside.rising                   0.50   -0.47   -2.74
weak.mid                       -0.49    0.10    0.55  # added as well without stress
weak.low                       -0.49    0.83    1.57
weak.falling                   -0.70   -0.28    1.09
weak.high                       0.37    0.21   -0.43
weak.rising                    -0.16    0.21   -0.50
after.mid                      -0.38   -0.42   -0.14  # carried over from the tone before
after.low                      -0.41   -0.34   -0.07
after.falling                   2.20    0.92    0.35
after.high                      1.84    1.13    0.71
after.rising                    0.01    0.09   -0.18
before.mid                      0.84    0.98    1.03  # in anticipation of the next
before.low                      0.75    1.02    1.14
before.falling                  0.25   -0.08   -0.04
before.high                     0.36    0.40    0.51
before.rising                   0.27    0.89    1.52
voiced_initial                 -0.35   -0.15   -0.25  # after a voiced initial
dead                            0.09    0.44    0.34  # in a dead syllable
ends_sentence                   0.03   -0.50   -0.94  # at the end of a sentence

[register]
# Semitones that are added to all three.
declination                    -1.91  # from the start of a phrase to its end, if it has 8 syllables or more
place                          -0.36  # for each doubling of the syllables since the pause
later_phrase                   -2.02  # in a phrase that is not the sentence's first
later_declination               2.14  # more declination there
last_declination               -0.72  # and in the sentence's last phrase
near_pause                     -0.94  # times the square root of the chance of a pause after it, where there is none
familiarity                     0.01  # for each tenfold of its word's frequency in web text
close_vowel                     0.49  # on i, ɯ or u
aspirate                        0.51  # after an aspirate
weak_low                        1.11  # on a weak /a/ that is written with the low tone
weak_high                      -0.22  # or with the high

[range]
# From semitones to hertz.
lowest                         -6.50  # the targets are kept between these, in semitones
highest                         6.86
low_hz                           100  # and are then spread between these, unless --pitch says otherwise
high_hz                          180
