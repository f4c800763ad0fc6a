siang-profile 1
# Fitted to 7087 syllables in 230 utterances.
# The default profile: one speaker reading technical prose. Measured on part of
# TSynC-1, by NECTEC, which is under CC BY-NC-SA 3.0; see NOTICE. The pitch is
# moved to the range of the voice that siang say has.

[pause]
# The log-odds of a pause between two words are the sum of the lines that apply.
base                           -1.73  # at every boundary
writers                         0.81  # times the log-odds that writers put a space here, as learned from web text
written.inside_token           -2.00  # what this writer put: nothing inside a number or abbreviation; a space beside one, or a Latin word or sign; a space between Thai words
written.spelling_space          0.79
written.space                   2.47
writers_at_space               -0.33  # the same log-odds again, at a space between Thai words
tree.SD                        -0.10  # the strength that the tree gives the boundary
tree.ID                         1.00
left_unspaced                  -0.37  # no space here, in a sentence that is not run on
run_behind                      0.11  # for each doubling of the syllables since the last space, where there is none here
run_ahead                       0.36  # the same, up to the next space
space_behind                    0.07  # the same two, at a space
space_ahead                     0.43
after.noun                     -0.80  # the class of the word before
after.name                     -0.20
after.verb                     -0.51
after.modifier                 -0.50
after.numeral                   1.26
after.nominalizer              -0.28
after.pronoun                  -0.10
after.preposition              -0.84
after.auxiliary                 0.18
after.coordinator               0.19
after.subordinator              0.73
after.particle                  0.81
before.noun                    -0.43  # the class of the word after
before.name                     0.76
before.verb                    -0.25
before.modifier                -0.62
before.numeral                 -0.30
before.nominalizer              1.01
before.pronoun                  0.17
before.preposition              0.16
before.auxiliary                0.25
before.coordinator             -0.39
before.subordinator             0.03
before.particle                -0.43

[phrase]
# Log-odds for or against each phrase that the pauses would make.
short                           0.28  # for each syllable under 4
long                           -1.29  # times the square of the syllables over 14, in hundreds
stranded                       -2.97  # a conjunction or preposition on its own

[readiness]
# A pause is worth making where the log-odds of its chance, plus one of these and --pauses, are above 0.
usual                           0.40
run_on                          1.20  # in a sentence of over 20 syllables with no space in it or beside it

[silence]
# The length of a pause.
break.4                          235  # in milliseconds, by the break index; 6 also ends a line
break.5                          270
break.6                          557

[stress]
# A syllable in mid-phrase is stressed if the sum of these log-odds is above 0.
base                           -1.98  # for every syllable
by_rule                         0.92  # the rules of word and compound stress give it a stress
next_by_rule                   -0.02  # they give the next syllable one
juncture.inside_token          -0.76  # the boundary after it
juncture.inside_word           -0.07
juncture.SD_0                   0.61
juncture.SD_1                   0.09
juncture.DE                     0.11
near_pause                      1.86  # times the square root of its chance of a pause
phi                             0.44  # for each doubling of its φ-break
starts_phrase                  -0.34  # the syllable comes after a pause
penultimate                     1.02  # the next comes before one
starts_word                    -0.61  # it is the first of its word
echoed                         -0.82  # the next word repeats its word
familiarity                    -0.21  # for each tenfold of its word's frequency in web text
class.noun                      0.25  # the class of its word, if it is the last syllable
class.name                      0.33
class.verb                     -0.38
class.modifier                  0.17
class.numeral                   0.61
class.nominalizer               0.85
class.pronoun                  -0.65
class.preposition              -0.31
class.auxiliary                 0.00
class.coordinator              -0.41
class.subordinator             -0.07
class.particle                  0.42
before_function_word            0.36  # a function word comes next
before_linker                  -0.28  # a linking syllable or a weak /a/ comes next
shape.short_open               -1.28  # its rhyme
shape.short_sonorant            0.22
shape.short_stop               -1.13
shape.long_open                 0.13
shape.long_sonorant             1.28
shape.long_stop                 0.76
glide                          -0.63  # its final is w or j
tone.mid                       -0.01  # its tone
tone.low                        0.31
tone.falling                   -0.28
tone.high                       0.22
tone.rising                    -0.27
next_initial.stop               0.55  # the next initial
next_initial.aspirate           0.74
next_initial.voiced_stop        0.10
next_initial.fricative         -0.47
next_initial.nasal             -0.28
next_initial.liquid            -0.10
next_initial.glide              0.13
next_initial.glottal           -0.69

[onset_ms]
# The own length of each initial, and of r, l or w after one.
p                                 51
t                                 51
c                                 44
k                                 50
glottal                           40
ph                                55
th                                52
ch                                67
kh                                64
b                                 44
d                                 42
m                                 57
n                                 48
ng                                54
f                                 76
s                                 74
h                                 52
r                                 44
l                                 49
w                                 51
j                                 50
medial                         16.15

[vowel_ms]
# The own length of a vowel, by the shape of its rhyme.
short_open                        60
short_sonorant                    54
short_stop                        47
long_open                         94
long_sonorant                     98
long_stop                         85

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
starts_word                    1.101  # it is the first of its word
starts_phrase                  1.022  # it comes after a pause
after_stop                     1.228  # the syllable before ends in a stop
function_word                  1.003  # it is in a function word
stressed                       1.196  # it is stressed
before_pause                   1.156  # its syllable comes before a pause

[rhyme]
# The vowel and final are multiplied by each factor that applies.
before_pause                   3.066  # final lengthening
before_pause.short_open        1.000  # and more, by the shape of the rhyme
before_pause.short_sonorant    0.988
before_pause.short_stop        0.755
before_pause.long_open         1.315
before_pause.long_sonorant     1.049
before_pause.long_stop         0.972
before_pause.mid               1.040  # by the tone
before_pause.low               0.961
before_pause.falling           0.959
before_pause.high              0.980
before_pause.rising            1.064
ends_sentence                  1.094  # and at the end of a sentence
juncture.inside_token          0.913  # all the rest is for mid-phrase: the boundary after the syllable
juncture.inside_word           0.993
juncture.SD_0                  1.077
juncture.SD_1                  0.991
juncture.DE                    1.034
near_pause                     2.022  # to the power of the square root of its chance of a pause
phi                            1.050  # for each doubling of its φ-break
stressed                       0.991  # the syllable is stressed
stressed_open                  1.111  # and has no final
units                          1.001  # for each of its units in the foot, over one
penultimate                    1.213  # the next syllable comes before a pause
next_near_pause                1.252  # near_pause, of the next syllable
linker                         0.749  # it is a linking syllable or a weak /a/
inside_word.short_open         0.999  # it is not the last of its word
inside_word.short_sonorant     0.922
inside_word.short_stop         0.984
inside_word.long_open          0.937
inside_word.long_sonorant      1.033
inside_word.long_stop          1.033
whole_word                     0.946  # it is the only one
echoed                         0.808  # the next word repeats its word
familiarity                    0.950  # for each tenfold of its word's frequency in web text
class.noun                     1.042  # the class of its word, if it is the last syllable
class.name                     1.078
class.verb                     0.956
class.modifier                 1.014
class.numeral                  1.097
class.nominalizer              1.125
class.pronoun                  0.870
class.preposition              0.950
class.auxiliary                0.942
class.coordinator              0.952
class.subordinator             0.968
class.particle                 1.145
next_class.noun                0.991  # and that of the next word
next_class.name                1.018
next_class.verb                1.012
next_class.modifier            1.020
next_class.numeral             0.928
next_class.nominalizer         0.926
next_class.pronoun             0.930
next_class.preposition         1.020
next_class.auxiliary           1.042
next_class.coordinator         1.161
next_class.subordinator        1.051
next_class.particle            1.023
initial.stop                   1.034  # its initial
initial.aspirate               0.957
initial.voiced_stop            1.047
initial.fricative              0.998
initial.nasal                  1.007
initial.liquid                 1.037
initial.glide                  0.980
initial.glottal                0.944
vowel.a                        1.064  # its vowel, in NECTEC's letters
vowel.i                        0.923
vowel.v                        0.936
vowel.u                        0.982
vowel.e                        1.049
vowel.x                        1.035
vowel.o                        1.019
vowel.@                        1.036
vowel.q                        1.079
vowel.ia                       0.934
vowel.va                       0.964
vowel.ua                       0.994
glide                          0.801  # its final is w or j
tone.mid                       0.951  # its tone
tone.low                       1.013
tone.falling                   0.962
tone.high                      1.067
tone.rising                    1.011
open_before.stop               1.088  # the next initial, if it has no final
open_before.aspirate           1.090
open_before.voiced_stop        0.894
open_before.fricative          1.044
open_before.nasal              0.910
open_before.liquid             0.897
open_before.glide              1.013
open_before.glottal            0.956
sonorant_before.stop           1.109  # the same after a sonorant
sonorant_before.aspirate       1.118
sonorant_before.voiced_stop    1.007
sonorant_before.fricative      1.002
sonorant_before.nasal          0.973
sonorant_before.liquid         0.971
sonorant_before.glide          0.984
sonorant_before.glottal        0.895
stop_before.stop               1.126  # the same after a stop
stop_before.aspirate           1.073
stop_before.voiced_stop        1.022
stop_before.fricative          0.884
stop_before.nasal              0.993
stop_before.liquid             1.020
stop_before.glide              1.049
stop_before.glottal            0.948
next_shape.short_open          0.997  # the next rhyme
next_shape.short_sonorant      0.997
next_shape.short_stop          0.956
next_shape.long_open           0.995
next_shape.long_sonorant       1.028
next_shape.long_stop           1.028
next_tone.mid                  0.990  # the next tone
next_tone.low                  0.983
next_tone.falling              1.060
next_tone.high                 0.973
next_tone.rising               0.996

[contour]
# Semitones at the start, middle and end of the rhyme: the sum of the lines that apply.
tone.mid                        2.45    0.09   -1.74  # each tone, as it is before a pause
tone.low                        1.48   -1.66   -2.70
tone.falling                    5.56    3.95   -1.80
tone.high                       1.92    2.67    4.86
tone.rising                     0.23   -0.50    3.04
inside.mid                      1.01    1.46    1.69  # added in mid-phrase
inside.low                      1.03    0.66    0.66
inside.falling                 -0.55    1.62    5.35
inside.high                     0.28   -0.22   -1.21
inside.rising                   0.53   -0.41   -2.67
weak.mid                       -0.56    0.07    0.59  # added as well without stress
weak.low                       -0.59    0.64    1.42
weak.falling                   -0.52   -0.13    1.90
weak.high                       0.32   -0.05   -0.76
weak.rising                    -0.15    0.23   -0.49
after.mid                      -0.40   -0.48   -0.18  # carried over from the tone before
after.low                      -0.47   -0.42   -0.10
after.falling                   2.13    0.82    0.22
after.high                      1.83    1.12    0.75
after.rising                    0.00    0.03   -0.28
before.mid                      0.79    0.94    0.92  # in anticipation of the next
before.low                      0.69    0.98    1.05
before.falling                  0.19   -0.15   -0.18
before.high                     0.39    0.47    0.56
before.rising                   0.25    0.86    1.47
voiced_initial                 -0.34   -0.17   -0.27  # after a voiced initial
dead                            0.14    0.55    0.54  # in a dead syllable
ends_sentence                  -0.01   -0.63   -1.13  # at the end of a sentence

[register]
# Semitones that are added to all three.
declination                    -2.23  # from the start of a phrase to its end, if it has 8 syllables or more
place                          -0.26  # for each doubling of the syllables since the pause
later_phrase                   -1.96  # in a phrase that is not the sentence's first
later_declination               2.21  # more declination there
last_declination               -0.71  # and in the sentence's last phrase
near_pause                     -1.25  # times the square root of the chance of a pause after it, where there is none
familiarity                     0.06  # for each tenfold of its word's frequency in web text
close_vowel                     0.50  # on i, ɯ or u
aspirate                        0.46  # after an aspirate
weak_low                        1.21  # on a weak /a/ that is written with the low tone
weak_high                      -0.02  # or with the high

[range]
# From semitones to hertz.
lowest                         -6.69  # the targets are kept between these, in semitones
highest                         6.84
low_hz                           100  # and are then spread between these, unless --pitch says otherwise
high_hz                          180
