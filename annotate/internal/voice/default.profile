siang-profile 1
# Fitted to 7087 syllables in 230 utterances.
# The default profile: one speaker reading technical prose. Measured on part of
# TSynC-1, by NECTEC, which is under CC BY-NC-SA 3.0; see NOTICE. The pitch is
# moved to the range of the voice that siang say has.

[pause]
# The log-odds of a pause between two words are the sum of the lines that apply.
base                           -2.07  # at every boundary
writers                         0.80  # times the log-odds that writers put a space here, as learned from web text
written.inside_token           -2.00  # what this writer put: nothing inside a number or abbreviation; a space beside one, or a Latin word or sign; a space between Thai words
written.spelling_space          1.00
written.space                   2.68
writers_at_space               -0.21  # the same log-odds again, at a space between Thai words
tree.SD                        -0.15  # the strength that the tree gives the boundary
tree.ID                         0.80
run_behind                      0.16  # for each doubling of the syllables since the last space, where there is none here
run_ahead                       0.40  # the same, up to the next space
space_behind                   -0.13  # the same two, at a space
space_ahead                     0.58
after.noun                     -0.82  # the class of the word before
after.name                     -0.15
after.verb                     -0.48
after.modifier                 -0.53
after.numeral                   1.86
after.nominalizer              -0.31
after.pronoun                  -0.27
after.preposition              -0.99
after.auxiliary                 0.32
after.coordinator              -0.02
after.subordinator              0.60
after.particle                  0.73
before.noun                    -0.56  # the class of the word after
before.name                     0.69
before.verb                    -0.33
before.modifier                -0.61
before.numeral                 -0.23
before.nominalizer              1.13
before.pronoun                 -0.10
before.preposition              0.26
before.auxiliary                0.16
before.coordinator             -0.35
before.subordinator             0.12
before.particle                -0.23

[phrase]
# Log-odds for or against each phrase that the pauses would make.
short                           0.24  # for each syllable under 4
long                           -1.19  # times the square of the syllables over 14, in hundreds
stranded                       -2.97  # a conjunction or preposition on its own

[choice]
# Added, with --pauses, to the log-odds of each pause when the pauses are chosen.
readiness                       0.77

[silence]
# The length of a pause.
break.4                          236  # in milliseconds, by the break index; 6 also ends a line
break.5                          264
break.6                          552

[stress]
# A syllable in mid-phrase is stressed if the sum of these log-odds is above 0.
base                           -1.97  # for every syllable
by_rule                         0.93  # the rules of word and compound stress give it a stress
next_by_rule                   -0.15  # they give the next syllable one
juncture.inside_token          -0.73  # the boundary after it
juncture.inside_word            0.00
juncture.SD_0                   0.65
juncture.SD_1                  -0.08
juncture.DE                     0.15
near_pause                      1.87  # times the square root of its chance of a pause
phi                             0.33  # for each doubling of its φ-break
starts_phrase                  -0.51  # the syllable comes after a pause
penultimate                     0.92  # the next comes before one
starts_word                    -0.42  # it is the first of its word
echoed                         -0.92  # the next word repeats its word
familiarity                    -0.18  # for each tenfold of its word's frequency in web text
class.noun                      0.16  # the class of its word, if it is the last syllable
class.name                      0.35
class.verb                     -0.42
class.modifier                  0.18
class.numeral                   0.40
class.nominalizer               0.82
class.pronoun                  -0.58
class.preposition              -0.14
class.auxiliary                -0.07
class.coordinator              -0.36
class.subordinator             -0.07
class.particle                  0.46
before_function_word            0.54  # a function word comes next
before_linker                  -0.23  # a linking syllable or a weak /a/ comes next
shape.short_open               -1.33  # its rhyme
shape.short_sonorant            0.22
shape.short_stop               -1.12
shape.long_open                 0.19
shape.long_sonorant             1.23
shape.long_stop                 0.80
glide                          -0.61  # its final is w or j
tone.mid                       -0.02  # its tone
tone.low                        0.31
tone.falling                   -0.40
tone.high                       0.32
tone.rising                    -0.23
next_initial.stop               0.47  # the next initial
next_initial.aspirate           0.68
next_initial.voiced_stop        0.08
next_initial.fricative         -0.43
next_initial.nasal             -0.23
next_initial.liquid            -0.17
next_initial.glide              0.23
next_initial.glottal           -0.65

[onset_ms]
# The own length of each initial, and of r, l or w after one.
p                                 50
t                                 50
c                                 44
k                                 50
glottal                           39
ph                                55
th                                51
ch                                65
kh                                62
b                                 44
d                                 42
m                                 56
n                                 48
ng                                50
f                                 69
s                                 73
h                                 51
r                                 42
l                                 49
w                                 49
j                                 49
medial                         15.30

[vowel_ms]
# The own length of a vowel, by the shape of its rhyme.
short_open                        63
short_sonorant                    55
short_stop                        49
long_open                         95
long_sonorant                    101
long_stop                         86

[final_ms]
# The same for a final.
short_sonorant                    68
short_stop                        34
long_sonorant                     35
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
starts_word                    1.108  # it is the first of its word
starts_phrase                  1.053  # it comes after a pause
after_stop                     1.234  # the syllable before ends in a stop
function_word                  0.967  # it is in a function word
stressed                       1.185  # it is stressed
before_pause                   1.165  # its syllable comes before a pause

[rhyme]
# The vowel and final are multiplied by each factor that applies.
before_pause                   3.001  # final lengthening
before_pause.short_open        0.995  # and more, by the shape of the rhyme
before_pause.short_sonorant    0.997
before_pause.short_stop        0.741
before_pause.long_open         1.330
before_pause.long_sonorant     1.042
before_pause.long_stop         0.982
before_pause.mid               1.043  # by the tone
before_pause.low               0.964
before_pause.falling           0.957
before_pause.high              0.975
before_pause.rising            1.066
ends_sentence                  1.085  # and at the end of a sentence
juncture.inside_token          0.899  # all the rest is for mid-phrase: the boundary after the syllable
juncture.inside_word           1.000
juncture.SD_0                  1.062
juncture.SD_1                  0.997
juncture.DE                    1.051
near_pause                     1.900  # to the power of the square root of its chance of a pause
phi                            1.037  # for each doubling of its φ-break
stressed                       1.020  # the syllable is stressed
stressed_open                  1.117  # and has no final
units                          1.001  # for each of its units in the foot, over one
penultimate                    1.201  # the next syllable comes before a pause
next_near_pause                1.247  # near_pause, of the next syllable
linker                         0.773  # it is a linking syllable or a weak /a/
inside_word.short_open         0.953  # it is not the last of its word
inside_word.short_sonorant     0.930
inside_word.short_stop         0.957
inside_word.long_open          0.937
inside_word.long_sonorant      1.085
inside_word.long_stop          1.042
whole_word                     0.960  # it is the only one
echoed                         0.800  # the next word repeats its word
familiarity                    0.938  # for each tenfold of its word's frequency in web text
class.noun                     1.025  # the class of its word, if it is the last syllable
class.name                     1.073
class.verb                     0.972
class.modifier                 1.020
class.numeral                  1.107
class.nominalizer              1.119
class.pronoun                  0.870
class.preposition              0.981
class.auxiliary                0.904
class.coordinator              0.971
class.subordinator             0.953
class.particle                 1.153
next_class.noun                0.974  # and that of the next word
next_class.name                1.023
next_class.verb                1.009
next_class.modifier            1.030
next_class.numeral             0.836
next_class.nominalizer         0.932
next_class.pronoun             0.974
next_class.preposition         1.019
next_class.auxiliary           1.041
next_class.coordinator         1.241
next_class.subordinator        1.031
next_class.particle            1.044
initial.stop                   1.043  # its initial
initial.aspirate               0.954
initial.voiced_stop            1.053
initial.fricative              1.000
initial.nasal                  1.007
initial.liquid                 1.036
initial.glide                  0.968
initial.glottal                0.945
vowel.a                        1.072  # its vowel, in NECTEC's letters
vowel.i                        0.929
vowel.v                        0.941
vowel.u                        0.976
vowel.e                        1.072
vowel.x                        1.043
vowel.o                        1.022
vowel.@                        1.040
vowel.q                        1.059
vowel.ia                       0.937
vowel.va                       0.950
vowel.ua                       0.977
glide                          0.808  # its final is w or j
tone.mid                       0.941  # its tone
tone.low                       1.004
tone.falling                   0.971
tone.high                      1.079
tone.rising                    1.010
open_before.stop               1.092  # the next initial, if it has no final
open_before.aspirate           1.079
open_before.voiced_stop        0.912
open_before.fricative          1.014
open_before.nasal              0.925
open_before.liquid             0.895
open_before.glide              1.011
open_before.glottal            0.956
sonorant_before.stop           1.088  # the same after a sonorant
sonorant_before.aspirate       1.106
sonorant_before.voiced_stop    1.009
sonorant_before.fricative      1.005
sonorant_before.nasal          0.972
sonorant_before.liquid         0.960
sonorant_before.glide          0.997
sonorant_before.glottal        0.906
stop_before.stop               1.120  # the same after a stop
stop_before.aspirate           1.069
stop_before.voiced_stop        1.029
stop_before.fricative          0.888
stop_before.nasal              0.983
stop_before.liquid             1.035
stop_before.glide              1.046
stop_before.glottal            0.957
next_shape.short_open          1.005  # the next rhyme
next_shape.short_sonorant      0.993
next_shape.short_stop          0.957
next_shape.long_open           0.992
next_shape.long_sonorant       1.019
next_shape.long_stop           1.034
next_tone.mid                  0.990  # the next tone
next_tone.low                  0.982
next_tone.falling              1.053
next_tone.high                 0.974
next_tone.rising               1.004

[contour]
# Semitones at the start, middle and end of the rhyme: the sum of the lines that apply.
tone.mid                        2.67    0.34   -1.63  # each tone, as it is before a pause
tone.low                        1.52   -1.65   -2.75
tone.falling                    5.54    3.79   -1.89
tone.high                       1.98    2.54    4.86
tone.rising                     0.30   -0.43    3.09
inside.mid                      0.82    1.26    1.66  # added in mid-phrase
inside.low                      1.06    0.66    0.57
inside.falling                 -0.37    1.86    5.53
inside.high                     0.33   -0.49   -1.21
inside.rising                   0.58   -0.35   -2.68
weak.mid                       -0.57    0.10    0.58  # added as well without stress
weak.low                       -0.48    0.87    1.65
weak.falling                   -0.59   -0.08    1.88
weak.high                       0.35    0.66   -0.67
weak.rising                    -0.26    0.11   -0.52
after.mid                      -0.37   -0.39   -0.13  # carried over from the tone before
after.low                      -0.40   -0.32   -0.07
after.falling                   2.19    0.93    0.36
after.high                      1.85    1.15    0.71
after.rising                    0.03    0.10   -0.15
before.mid                      0.79    0.88    0.95  # in anticipation of the next
before.low                      0.73    0.95    1.06
before.falling                  0.27   -0.11   -0.08
before.high                     0.35    0.37    0.50
before.rising                   0.28    0.84    1.44
voiced_initial                 -0.33   -0.14   -0.23  # after a voiced initial
dead                            0.05    0.44    0.50  # in a dead syllable
ends_sentence                   0.07   -0.48   -0.93  # at the end of a sentence

[register]
# Semitones that are added to all three.
declination                    -1.95  # from the start of a phrase to its end, if it has 8 syllables or more
place                          -0.34  # for each doubling of the syllables since the pause
later_phrase                   -1.99  # in a phrase that is not the sentence's first
later_declination               2.15  # more declination there
last_declination               -0.73  # and in the sentence's last phrase
near_pause                     -0.61  # times the square root of the chance of a pause after it, where there is none
familiarity                    -0.01  # for each tenfold of its word's frequency in web text
close_vowel                     0.47  # on i, ɯ or u
aspirate                        0.50  # after an aspirate
weak_low                        1.11  # on a weak /a/ that is written with the low tone
weak_high                      -0.33  # or with the high

[range]
# From semitones to hertz.
lowest                         -6.51  # the targets are kept between these, in semitones
highest                         6.88
low_hz                           100  # and are then spread between these, unless --pitch says otherwise
high_hz                          180
