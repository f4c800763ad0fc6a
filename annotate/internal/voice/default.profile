siang-profile 1
# Fitted to 7087 syllables in 230 utterances.
# The default profile: one speaker reading technical prose. Measured on part of
# TSynC-1, by NECTEC, which is under CC BY-NC-SA 3.0; see NOTICE. The pitch is
# moved to the range of the voice that siang say has.

[pause]
# The log-odds of a pause between two words are the sum of the lines that apply.
base                           -1.77  # at every boundary
writers                         0.76  # times the log-odds that writers put a space here, as learned from web text
written.inside_token           -2.00  # what this writer put: nothing inside a number or abbreviation; a space beside one, or a Latin word or sign; a space between Thai words
written.spelling_space          0.91
written.space                   2.55
writers_at_space               -0.30  # the same log-odds again, at a space between Thai words
tree.SD                         0.01  # the strength that the tree gives the boundary
tree.ID                         0.82
left_unspaced                  -0.73  # no space here, in a sentence that has one in it or beside it
run_behind                      0.10  # for each doubling of the syllables since the last space, where there is none here
run_ahead                       0.35  # the same, up to the next space
space_behind                    0.00  # the same two, at a space
space_ahead                     0.40
after.noun                     -0.76  # the class of the word before
after.name                     -0.10
after.verb                     -0.41
after.modifier                 -0.27
after.numeral                   1.47
after.nominalizer              -0.30
after.pronoun                  -0.46
after.preposition              -1.04
after.auxiliary                 0.25
after.coordinator               0.02
after.subordinator              0.67
after.particle                  0.88
before.noun                    -0.54  # the class of the word after
before.name                     0.59
before.verb                    -0.19
before.modifier                -0.60
before.numeral                 -0.02
before.nominalizer              0.98
before.pronoun                  0.15
before.preposition              0.23
before.auxiliary                0.23
before.coordinator             -0.38
before.subordinator             0.10
before.particle                -0.61

[phrase]
# Log-odds for or against each phrase that the pauses would make.
short                           0.28  # for each syllable under 4
long                           -1.27  # times the square of the syllables over 14, in hundreds
stranded                       -2.97  # a conjunction or preposition on its own

[readiness]
# A pause is worth making where the log-odds of its chance, plus one of these and --pauses, are above 0.
spaced                          0.40  # in a sentence with a space in it or beside it
unspaced                        1.11

[silence]
# The length of a pause.
break.4                          241  # in milliseconds, by the break index; 6 also ends a line
break.5                          260
break.6                          553

[stress]
# A syllable in mid-phrase is stressed if the sum of these log-odds is above 0.
base                           -1.89  # for every syllable
by_rule                         0.87  # the rules of word and compound stress give it a stress
next_by_rule                   -0.05  # they give the next syllable one
juncture.inside_token          -0.79  # the boundary after it
juncture.inside_word           -0.13
juncture.SD_0                   0.58
juncture.SD_1                   0.07
juncture.DE                     0.24
near_pause                      1.93  # times the square root of its chance of a pause
phi                             0.36  # for each doubling of its φ-break
starts_phrase                  -0.35  # the syllable comes after a pause
penultimate                     1.05  # the next comes before one
starts_word                    -0.58  # it is the first of its word
echoed                         -0.90  # the next word repeats its word
familiarity                    -0.21  # for each tenfold of its word's frequency in web text
class.noun                      0.21  # the class of its word, if it is the last syllable
class.name                      0.40
class.verb                     -0.37
class.modifier                  0.23
class.numeral                   0.62
class.nominalizer               0.82
class.pronoun                  -0.65
class.preposition              -0.25
class.auxiliary                -0.12
class.coordinator              -0.37
class.subordinator             -0.10
class.particle                  0.47
before_function_word            0.39  # a function word comes next
before_linker                  -0.32  # a linking syllable or a weak /a/ comes next
shape.short_open               -1.32  # its rhyme
shape.short_sonorant            0.23
shape.short_stop               -1.11
shape.long_open                 0.14
shape.long_sonorant             1.29
shape.long_stop                 0.75
glide                          -0.65  # its final is w or j
tone.mid                       -0.01  # its tone
tone.low                        0.32
tone.falling                   -0.29
tone.high                       0.25
tone.rising                    -0.29
next_initial.stop               0.57  # the next initial
next_initial.aspirate           0.70
next_initial.voiced_stop        0.10
next_initial.fricative         -0.44
next_initial.nasal             -0.28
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
th                                51
ch                                66
kh                                63
b                                 44
d                                 42
m                                 56
n                                 47
ng                                53
f                                 69
s                                 74
h                                 51
r                                 43
l                                 49
w                                 50
j                                 50
medial                         15.55

[vowel_ms]
# The own length of a vowel, by the shape of its rhyme.
short_open                        61
short_sonorant                    54
short_stop                        47
long_open                         93
long_sonorant                     99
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
starts_word                    1.106  # it is the first of its word
starts_phrase                  1.022  # it comes after a pause
after_stop                     1.229  # the syllable before ends in a stop
function_word                  1.002  # it is in a function word
stressed                       1.207  # it is stressed
before_pause                   1.154  # its syllable comes before a pause

[rhyme]
# The vowel and final are multiplied by each factor that applies.
before_pause                   3.064  # final lengthening
before_pause.short_open        0.996  # and more, by the shape of the rhyme
before_pause.short_sonorant    0.986
before_pause.short_stop        0.751
before_pause.long_open         1.328
before_pause.long_sonorant     1.040
before_pause.long_stop         0.981
before_pause.mid               1.041  # by the tone
before_pause.low               0.962
before_pause.falling           0.959
before_pause.high              0.979
before_pause.rising            1.064
ends_sentence                  1.087  # and at the end of a sentence
juncture.inside_token          0.912  # all the rest is for mid-phrase: the boundary after the syllable
juncture.inside_word           0.988
juncture.SD_0                  1.071
juncture.SD_1                  1.006
juncture.DE                    1.031
near_pause                     2.062  # to the power of the square root of its chance of a pause
phi                            1.035  # for each doubling of its φ-break
stressed                       1.001  # the syllable is stressed
stressed_open                  1.115  # and has no final
units                          1.010  # for each of its units in the foot, over one
penultimate                    1.202  # the next syllable comes before a pause
next_near_pause                1.266  # near_pause, of the next syllable
linker                         0.746  # it is a linking syllable or a weak /a/
inside_word.short_open         1.003  # it is not the last of its word
inside_word.short_sonorant     0.923
inside_word.short_stop         0.978
inside_word.long_open          0.948
inside_word.long_sonorant      1.016
inside_word.long_stop          1.032
whole_word                     0.960  # it is the only one
echoed                         0.782  # the next word repeats its word
familiarity                    0.950  # for each tenfold of its word's frequency in web text
class.noun                     1.053  # the class of its word, if it is the last syllable
class.name                     1.088
class.verb                     0.973
class.modifier                 1.037
class.numeral                  1.071
class.nominalizer              1.104
class.pronoun                  0.866
class.preposition              0.953
class.auxiliary                0.917
class.coordinator              0.962
class.subordinator             0.963
class.particle                 1.159
next_class.noun                0.978  # and that of the next word
next_class.name                1.033
next_class.verb                1.000
next_class.modifier            1.006
next_class.numeral             0.958
next_class.nominalizer         0.918
next_class.pronoun             0.949
next_class.preposition         1.019
next_class.auxiliary           1.041
next_class.coordinator         1.158
next_class.subordinator        1.053
next_class.particle            1.013
initial.stop                   1.036  # its initial
initial.aspirate               0.958
initial.voiced_stop            1.044
initial.fricative              0.993
initial.nasal                  1.011
initial.liquid                 1.035
initial.glide                  0.977
initial.glottal                0.951
vowel.a                        1.066  # its vowel, in NECTEC's letters
vowel.i                        0.922
vowel.v                        0.949
vowel.u                        0.974
vowel.e                        1.053
vowel.x                        1.040
vowel.o                        1.016
vowel.@                        1.040
vowel.q                        1.075
vowel.ia                       0.931
vowel.va                       0.963
vowel.ua                       0.988
glide                          0.801  # its final is w or j
tone.mid                       0.951  # its tone
tone.low                       1.014
tone.falling                   0.964
tone.high                      1.065
tone.rising                    1.010
open_before.stop               1.085  # the next initial, if it has no final
open_before.aspirate           1.092
open_before.voiced_stop        0.896
open_before.fricative          1.028
open_before.nasal              0.918
open_before.liquid             0.894
open_before.glide              1.006
open_before.glottal            0.955
sonorant_before.stop           1.100  # the same after a sonorant
sonorant_before.aspirate       1.114
sonorant_before.voiced_stop    1.008
sonorant_before.fricative      1.010
sonorant_before.nasal          0.978
sonorant_before.liquid         0.970
sonorant_before.glide          0.995
sonorant_before.glottal        0.902
stop_before.stop               1.125  # the same after a stop
stop_before.aspirate           1.079
stop_before.voiced_stop        1.026
stop_before.fricative          0.880
stop_before.nasal              0.994
stop_before.liquid             1.021
stop_before.glide              1.053
stop_before.glottal            0.935
next_shape.short_open          0.995  # the next rhyme
next_shape.short_sonorant      0.993
next_shape.short_stop          0.957
next_shape.long_open           0.996
next_shape.long_sonorant       1.026
next_shape.long_stop           1.035
next_tone.mid                  0.992  # the next tone
next_tone.low                  0.983
next_tone.falling              1.055
next_tone.high                 0.975
next_tone.rising               0.996

[contour]
# Semitones at the start, middle and end of the rhyme: the sum of the lines that apply.
tone.mid                        2.55    0.18   -1.67  # each tone, as it is before a pause
tone.low                        1.53   -1.63   -2.64
tone.falling                    5.55    3.86   -1.70
tone.high                       1.98    2.64    4.84
tone.rising                     0.33   -0.39    3.13
inside.mid                      0.95    1.41    1.62  # added in mid-phrase
inside.low                      1.04    0.65    0.68
inside.falling                 -0.32    1.90    5.90
inside.high                     0.41   -0.18   -1.19
inside.rising                   0.49   -0.48   -2.75
weak.mid                       -0.51    0.08    0.57  # added as well without stress
weak.low                       -0.55    0.76    1.43
weak.falling                   -0.71   -0.29    1.08
weak.high                       0.20   -0.01   -0.70
weak.rising                    -0.19    0.18   -0.53
after.mid                      -0.38   -0.43   -0.16  # carried over from the tone before
after.low                      -0.41   -0.35   -0.07
after.falling                   2.20    0.91    0.33
after.high                      1.83    1.11    0.70
after.rising                    0.01    0.07   -0.19
before.mid                      0.86    1.01    1.06  # in anticipation of the next
before.low                      0.76    1.03    1.14
before.falling                  0.27   -0.07   -0.03
before.high                     0.37    0.42    0.53
before.rising                   0.29    0.92    1.55
voiced_initial                 -0.37   -0.17   -0.27  # after a voiced initial
dead                            0.10    0.47    0.39  # in a dead syllable
ends_sentence                   0.02   -0.51   -0.95  # at the end of a sentence

[register]
# Semitones that are added to all three.
declination                    -1.91  # from the start of a phrase to its end, if it has 8 syllables or more
place                          -0.35  # for each doubling of the syllables since the pause
later_phrase                   -2.02  # in a phrase that is not the sentence's first
later_declination               2.15  # more declination there
last_declination               -0.72  # and in the sentence's last phrase
near_pause                     -1.02  # times the square root of the chance of a pause after it, where there is none
familiarity                     0.04  # for each tenfold of its word's frequency in web text
close_vowel                     0.50  # on i, ɯ or u
aspirate                        0.50  # after an aspirate
weak_low                        1.16  # on a weak /a/ that is written with the low tone
weak_high                      -0.16  # or with the high

[range]
# From semitones to hertz.
lowest                         -6.53  # the targets are kept between these, in semitones
highest                         6.88
low_hz                           100  # and are then spread between these, unless --pitch says otherwise
high_hz                          180
