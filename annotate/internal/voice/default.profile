siang-profile 1
# Fitted to 7087 syllables in 230 utterances.
# The default profile: one speaker reading technical prose. Measured on part of
# TSynC-1, by NECTEC, which is under CC BY-NC-SA 3.0; see NOTICE. The pitch is
# moved to the range of the voice that siang say has.

[pause]
# The log-odds of a pause between two words are the sum of the lines that apply.
base                           -2.49  # at every boundary
writers                         0.77  # times the log-odds that writers put a space here, as learned from web text
written.inside_token           -2.00  # what this writer put: nothing inside a number or abbreviation; a space beside one, or a Latin word or sign; a space between Thai words
written.spelling_space          1.00
written.space                   2.82
writers_at_space               -0.15  # the same log-odds again, at a space between Thai words
tree.SD                         0.03  # the strength that the tree gives the boundary
tree.ID                         0.79
run_behind                      0.17  # for each doubling of the syllables since the last space, where there is none here
run_ahead                       0.43  # the same, up to the next space
space_behind                   -0.08  # the same two, at a space
space_ahead                     0.62
after.noun                     -0.72  # the class of the word before
after.name                     -0.11
after.verb                     -0.40
after.modifier                 -0.32
after.numeral                   1.65
after.nominalizer              -0.30
after.pronoun                  -0.48
after.preposition              -1.06
after.auxiliary                 0.24
after.coordinator               0.00
after.subordinator              0.67
after.particle                  0.77
before.noun                    -0.52  # the class of the word after
before.name                     0.61
before.verb                    -0.19
before.modifier                -0.50
before.numeral                 -0.32
before.nominalizer              0.99
before.pronoun                  0.06
before.preposition              0.24
before.auxiliary                0.25
before.coordinator             -0.34
before.subordinator             0.14
before.particle                -0.48

[phrase]
# Log-odds for or against each phrase that the pauses would make.
short                           0.29  # for each syllable under 4
long                           -1.23  # times the square of the syllables over 14, in hundreds
stranded                       -2.97  # a conjunction or preposition on its own

[choice]
# Added, with --pauses, to the log-odds of each pause when the pauses are chosen.
readiness                       0.77

[silence]
# The length of a pause.
break.4                          241  # in milliseconds, by the break index; 6 also ends a line
break.5                          260
break.6                          553

[stress]
# A syllable in mid-phrase is stressed if the sum of these log-odds is above 0.
base                           -1.91  # for every syllable
by_rule                         0.87  # the rules of word and compound stress give it a stress
next_by_rule                   -0.05  # they give the next syllable one
juncture.inside_token          -0.78  # the boundary after it
juncture.inside_word           -0.12
juncture.SD_0                   0.58
juncture.SD_1                   0.05
juncture.DE                     0.25
near_pause                      1.76  # times the square root of its chance of a pause
phi                             0.35  # for each doubling of its φ-break
starts_phrase                  -0.35  # the syllable comes after a pause
penultimate                     1.03  # the next comes before one
starts_word                    -0.57  # it is the first of its word
echoed                         -0.84  # the next word repeats its word
familiarity                    -0.21  # for each tenfold of its word's frequency in web text
class.noun                      0.20  # the class of its word, if it is the last syllable
class.name                      0.40
class.verb                     -0.37
class.modifier                  0.23
class.numeral                   0.54
class.nominalizer               0.84
class.pronoun                  -0.65
class.preposition              -0.22
class.auxiliary                -0.13
class.coordinator              -0.35
class.subordinator             -0.08
class.particle                  0.48
before_function_word            0.41  # a function word comes next
before_linker                  -0.32  # a linking syllable or a weak /a/ comes next
shape.short_open               -1.32  # its rhyme
shape.short_sonorant            0.23
shape.short_stop               -1.10
shape.long_open                 0.14
shape.long_sonorant             1.29
shape.long_stop                 0.75
glide                          -0.64  # its final is w or j
tone.mid                       -0.01  # its tone
tone.low                        0.31
tone.falling                   -0.29
tone.high                       0.25
tone.rising                    -0.28
next_initial.stop               0.58  # the next initial
next_initial.aspirate           0.71
next_initial.voiced_stop        0.12
next_initial.fricative         -0.48
next_initial.nasal             -0.29
next_initial.liquid            -0.12
next_initial.glide              0.16
next_initial.glottal           -0.69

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
n                                 47
ng                                54
f                                 69
s                                 74
h                                 51
r                                 43
l                                 49
w                                 50
j                                 50
medial                         15.52

[vowel_ms]
# The own length of a vowel, by the shape of its rhyme.
short_open                        60
short_sonorant                    55
short_stop                        48
long_open                         94
long_sonorant                     98
long_stop                         84

[final_ms]
# The same for a final.
short_sonorant                    67
short_stop                        34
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
starts_word                    1.105  # it is the first of its word
starts_phrase                  1.021  # it comes after a pause
after_stop                     1.227  # the syllable before ends in a stop
function_word                  1.002  # it is in a function word
stressed                       1.204  # it is stressed
before_pause                   1.156  # its syllable comes before a pause

[rhyme]
# The vowel and final are multiplied by each factor that applies.
before_pause                   3.062  # final lengthening
before_pause.short_open        0.998  # and more, by the shape of the rhyme
before_pause.short_sonorant    0.984
before_pause.short_stop        0.750
before_pause.long_open         1.323
before_pause.long_sonorant     1.045
before_pause.long_stop         0.982
before_pause.mid               1.041  # by the tone
before_pause.low               0.962
before_pause.falling           0.959
before_pause.high              0.979
before_pause.rising            1.064
ends_sentence                  1.087  # and at the end of a sentence
juncture.inside_token          0.908  # all the rest is for mid-phrase: the boundary after the syllable
juncture.inside_word           0.987
juncture.SD_0                  1.069
juncture.SD_1                  1.008
juncture.DE                    1.035
near_pause                     1.930  # to the power of the square root of its chance of a pause
phi                            1.035  # for each doubling of its φ-break
stressed                       1.006  # the syllable is stressed
stressed_open                  1.107  # and has no final
units                          1.000  # for each of its units in the foot, over one
penultimate                    1.202  # the next syllable comes before a pause
next_near_pause                1.265  # near_pause, of the next syllable
linker                         0.748  # it is a linking syllable or a weak /a/
inside_word.short_open         1.008  # it is not the last of its word
inside_word.short_sonorant     0.919
inside_word.short_stop         0.978
inside_word.long_open          0.942
inside_word.long_sonorant      1.021
inside_word.long_stop          1.029
whole_word                     0.952  # it is the only one
echoed                         0.799  # the next word repeats its word
familiarity                    0.950  # for each tenfold of its word's frequency in web text
class.noun                     1.048  # the class of its word, if it is the last syllable
class.name                     1.107
class.verb                     0.968
class.modifier                 1.035
class.numeral                  1.059
class.nominalizer              1.110
class.pronoun                  0.861
class.preposition              0.953
class.auxiliary                0.909
class.coordinator              0.961
class.subordinator             0.964
class.particle                 1.181
next_class.noun                0.983  # and that of the next word
next_class.name                1.048
next_class.verb                1.008
next_class.modifier            1.019
next_class.numeral             0.861
next_class.nominalizer         0.924
next_class.pronoun             0.947
next_class.preposition         1.024
next_class.auxiliary           1.049
next_class.coordinator         1.177
next_class.subordinator        1.070
next_class.particle            1.035
initial.stop                   1.035  # its initial
initial.aspirate               0.959
initial.voiced_stop            1.048
initial.fricative              0.996
initial.nasal                  1.003
initial.liquid                 1.037
initial.glide                  0.980
initial.glottal                0.947
vowel.a                        1.064  # its vowel, in NECTEC's letters
vowel.i                        0.914
vowel.v                        0.935
vowel.u                        0.980
vowel.e                        1.056
vowel.x                        1.041
vowel.o                        1.013
vowel.@                        1.051
vowel.q                        1.080
vowel.ia                       0.930
vowel.va                       0.963
vowel.ua                       0.989
glide                          0.807  # its final is w or j
tone.mid                       0.951  # its tone
tone.low                       1.006
tone.falling                   0.966
tone.high                      1.069
tone.rising                    1.013
open_before.stop               1.092  # the next initial, if it has no final
open_before.aspirate           1.098
open_before.voiced_stop        0.897
open_before.fricative          1.021
open_before.nasal              0.911
open_before.liquid             0.895
open_before.glide              1.008
open_before.glottal            0.957
sonorant_before.stop           1.101  # the same after a sonorant
sonorant_before.aspirate       1.117
sonorant_before.voiced_stop    1.007
sonorant_before.fricative      1.004
sonorant_before.nasal          0.972
sonorant_before.liquid         0.967
sonorant_before.glide          0.996
sonorant_before.glottal        0.905
stop_before.stop               1.134  # the same after a stop
stop_before.aspirate           1.079
stop_before.voiced_stop        1.031
stop_before.fricative          0.878
stop_before.nasal              0.991
stop_before.liquid             1.017
stop_before.glide              1.050
stop_before.glottal            0.938
next_shape.short_open          0.997  # the next rhyme
next_shape.short_sonorant      0.991
next_shape.short_stop          0.959
next_shape.long_open           0.994
next_shape.long_sonorant       1.026
next_shape.long_stop           1.035
next_tone.mid                  0.994  # the next tone
next_tone.low                  0.979
next_tone.falling              1.057
next_tone.high                 0.975
next_tone.rising               0.997

[contour]
# Semitones at the start, middle and end of the rhyme: the sum of the lines that apply.
tone.mid                        2.54    0.17   -1.68  # each tone, as it is before a pause
tone.low                        1.54   -1.63   -2.64
tone.falling                    5.54    3.85   -1.71
tone.high                       1.96    2.63    4.81
tone.rising                     0.32   -0.40    3.12
inside.mid                      0.98    1.45    1.66  # added in mid-phrase
inside.low                      1.05    0.65    0.68
inside.falling                 -0.32    1.91    5.91
inside.high                     0.30   -0.31   -1.32
inside.rising                   0.49   -0.47   -2.74
weak.mid                       -0.55    0.03    0.51  # added as well without stress
weak.low                       -0.55    0.77    1.45
weak.falling                   -0.70   -0.28    1.09
weak.high                       0.35    0.18   -0.47
weak.rising                    -0.19    0.18   -0.53
after.mid                      -0.38   -0.44   -0.16  # carried over from the tone before
after.low                      -0.42   -0.36   -0.08
after.falling                   2.19    0.91    0.33
after.high                      1.82    1.11    0.70
after.rising                    0.00    0.07   -0.20
before.mid                      0.85    0.99    1.05  # in anticipation of the next
before.low                      0.76    1.02    1.13
before.falling                  0.25   -0.08   -0.04
before.high                     0.36    0.40    0.52
before.rising                   0.28    0.90    1.53
voiced_initial                 -0.36   -0.17   -0.26  # after a voiced initial
dead                            0.09    0.46    0.37  # in a dead syllable
ends_sentence                   0.02   -0.51   -0.94  # at the end of a sentence

[register]
# Semitones that are added to all three.
declination                    -1.92  # from the start of a phrase to its end, if it has 8 syllables or more
place                          -0.35  # for each doubling of the syllables since the pause
later_phrase                   -2.02  # in a phrase that is not the sentence's first
later_declination               2.13  # more declination there
last_declination               -0.72  # and in the sentence's last phrase
near_pause                     -0.87  # times the square root of the chance of a pause after it, where there is none
familiarity                     0.04  # for each tenfold of its word's frequency in web text
close_vowel                     0.50  # on i, ɯ or u
aspirate                        0.51  # after an aspirate
weak_low                        1.16  # on a weak /a/ that is written with the low tone
weak_high                      -0.19  # or with the high

[range]
# From semitones to hertz.
lowest                         -6.52  # the targets are kept between these, in semitones
highest                         6.87
low_hz                           100  # and are then spread between these, unless --pitch says otherwise
high_hz                          180
