siang-profile 1
# Fitted to 7087 syllables in 230 utterances.
# The default profile: one speaker reading technical prose. Measured on part of
# TSynC-1, by NECTEC, which is under CC BY-NC-SA 3.0; see NOTICE. The pitch is
# moved to the range of the voice that siang say has.

[pause]
# The log-odds of a pause between two words are the sum of the lines that apply.
base                           -2.07  # at every boundary
writers                         0.81  # times the log-odds that writers put a space here, as learned from web text
written.inside_token           -2.00  # what this writer put: nothing inside a number or abbreviation; a space beside one, or a Latin word or sign; a space between Thai words
written.spelling_space          1.00
written.space                   2.66
writers_at_space               -0.21  # the same log-odds again, at a space between Thai words
tree.SD                        -0.16  # the strength that the tree gives the boundary
tree.ID                         0.79
run_behind                      0.16  # for each doubling of the syllables since the last space, where there is none here
run_ahead                       0.39  # the same, up to the next space
space_behind                   -0.12  # the same two, at a space
space_ahead                     0.59
after.noun                     -0.82  # the class of the word before
after.name                     -0.16
after.verb                     -0.45
after.modifier                 -0.53
after.numeral                   1.88
after.nominalizer              -0.30
after.pronoun                  -0.26
after.preposition              -0.98
after.auxiliary                 0.34
after.coordinator              -0.12
after.subordinator              0.61
after.particle                  0.74
before.noun                    -0.57  # the class of the word after
before.name                     0.69
before.verb                    -0.33
before.modifier                -0.61
before.numeral                 -0.22
before.nominalizer              1.13
before.pronoun                 -0.11
before.preposition              0.26
before.auxiliary                0.16
before.coordinator             -0.36
before.subordinator             0.12
before.particle                -0.23

[phrase]
# Log-odds for or against each phrase that the pauses would make.
short                           0.25  # for each syllable under 4
long                           -1.21  # times the square of the syllables over 14, in hundreds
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
base                           -1.98  # for every syllable
by_rule                         0.94  # the rules of word and compound stress give it a stress
next_by_rule                   -0.15  # they give the next syllable one
juncture.inside_token          -0.73  # the boundary after it
juncture.inside_word            0.00
juncture.SD_0                   0.64
juncture.SD_1                  -0.08
juncture.DE                     0.15
near_pause                      1.94  # times the square root of its chance of a pause
phi                             0.33  # for each doubling of its φ-break
starts_phrase                  -0.51  # the syllable comes after a pause
penultimate                     0.92  # the next comes before one
starts_word                    -0.42  # it is the first of its word
echoed                         -0.92  # the next word repeats its word
familiarity                    -0.18  # for each tenfold of its word's frequency in web text
class.noun                      0.16  # the class of its word, if it is the last syllable
class.name                      0.33
class.verb                     -0.41
class.modifier                  0.18
class.numeral                   0.40
class.nominalizer               0.82
class.pronoun                  -0.58
class.preposition              -0.14
class.auxiliary                -0.07
class.coordinator              -0.37
class.subordinator             -0.07
class.particle                  0.46
before_function_word            0.53  # a function word comes next
before_linker                  -0.23  # a linking syllable or a weak /a/ comes next
shape.short_open               -1.33  # its rhyme
shape.short_sonorant            0.22
shape.short_stop               -1.12
shape.long_open                 0.19
shape.long_sonorant             1.23
shape.long_stop                 0.79
glide                          -0.61  # its final is w or j
tone.mid                       -0.02  # its tone
tone.low                        0.31
tone.falling                   -0.40
tone.high                       0.32
tone.rising                    -0.22
next_initial.stop               0.47  # the next initial
next_initial.aspirate           0.68
next_initial.voiced_stop        0.08
next_initial.fricative         -0.42
next_initial.nasal             -0.23
next_initial.liquid            -0.18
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
th                                52
ch                                65
kh                                62
b                                 45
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
medial                         15.34

[vowel_ms]
# The own length of a vowel, by the shape of its rhyme.
short_open                        63
short_sonorant                    55
short_stop                        49
long_open                         95
long_sonorant                    100
long_stop                         85

[final_ms]
# The same for a final.
short_sonorant                    68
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
starts_phrase                  1.053  # it comes after a pause
after_stop                     1.236  # the syllable before ends in a stop
function_word                  0.968  # it is in a function word
stressed                       1.182  # it is stressed
before_pause                   1.167  # its syllable comes before a pause

[rhyme]
# The vowel and final are multiplied by each factor that applies.
before_pause                   3.008  # final lengthening
before_pause.short_open        0.994  # and more, by the shape of the rhyme
before_pause.short_sonorant    0.995
before_pause.short_stop        0.739
before_pause.long_open         1.330
before_pause.long_sonorant     1.044
before_pause.long_stop         0.985
before_pause.mid               1.043  # by the tone
before_pause.low               0.964
before_pause.falling           0.957
before_pause.high              0.975
before_pause.rising            1.066
ends_sentence                  1.085  # and at the end of a sentence
juncture.inside_token          0.902  # all the rest is for mid-phrase: the boundary after the syllable
juncture.inside_word           1.000
juncture.SD_0                  1.060
juncture.SD_1                  0.998
juncture.DE                    1.048
near_pause                     1.930  # to the power of the square root of its chance of a pause
phi                            1.036  # for each doubling of its φ-break
stressed                       1.021  # the syllable is stressed
stressed_open                  1.114  # and has no final
units                          1.002  # for each of its units in the foot, over one
penultimate                    1.202  # the next syllable comes before a pause
next_near_pause                1.254  # near_pause, of the next syllable
linker                         0.775  # it is a linking syllable or a weak /a/
inside_word.short_open         0.951  # it is not the last of its word
inside_word.short_sonorant     0.929
inside_word.short_stop         0.959
inside_word.long_open          0.936
inside_word.long_sonorant      1.087
inside_word.long_stop          1.046
whole_word                     0.961  # it is the only one
echoed                         0.802  # the next word repeats its word
familiarity                    0.938  # for each tenfold of its word's frequency in web text
class.noun                     1.026  # the class of its word, if it is the last syllable
class.name                     1.062
class.verb                     0.975
class.modifier                 1.020
class.numeral                  1.104
class.nominalizer              1.124
class.pronoun                  0.869
class.preposition              0.984
class.auxiliary                0.904
class.coordinator              0.972
class.subordinator             0.953
class.particle                 1.152
next_class.noun                0.976  # and that of the next word
next_class.name                1.025
next_class.verb                1.011
next_class.modifier            1.032
next_class.numeral             0.835
next_class.nominalizer         0.933
next_class.pronoun             0.975
next_class.preposition         1.021
next_class.auxiliary           1.042
next_class.coordinator         1.222
next_class.subordinator        1.031
next_class.particle            1.045
initial.stop                   1.041  # its initial
initial.aspirate               0.953
initial.voiced_stop            1.055
initial.fricative              1.001
initial.nasal                  1.006
initial.liquid                 1.036
initial.glide                  0.969
initial.glottal                0.945
vowel.a                        1.070  # its vowel, in NECTEC's letters
vowel.i                        0.930
vowel.v                        0.939
vowel.u                        0.975
vowel.e                        1.070
vowel.x                        1.042
vowel.o                        1.020
vowel.@                        1.039
vowel.q                        1.062
vowel.ia                       0.943
vowel.va                       0.948
vowel.ua                       0.978
glide                          0.808  # its final is w or j
tone.mid                       0.942  # its tone
tone.low                       1.002
tone.falling                   0.972
tone.high                      1.077
tone.rising                    1.011
open_before.stop               1.091  # the next initial, if it has no final
open_before.aspirate           1.078
open_before.voiced_stop        0.912
open_before.fricative          1.014
open_before.nasal              0.927
open_before.liquid             0.897
open_before.glide              1.012
open_before.glottal            0.956
sonorant_before.stop           1.087  # the same after a sonorant
sonorant_before.aspirate       1.105
sonorant_before.voiced_stop    1.008
sonorant_before.fricative      1.004
sonorant_before.nasal          0.972
sonorant_before.liquid         0.963
sonorant_before.glide          0.998
sonorant_before.glottal        0.907
stop_before.stop               1.122  # the same after a stop
stop_before.aspirate           1.070
stop_before.voiced_stop        1.032
stop_before.fricative          0.888
stop_before.nasal              0.983
stop_before.liquid             1.022
stop_before.glide              1.048
stop_before.glottal            0.959
next_shape.short_open          1.003  # the next rhyme
next_shape.short_sonorant      0.994
next_shape.short_stop          0.958
next_shape.long_open           0.993
next_shape.long_sonorant       1.020
next_shape.long_stop           1.034
next_tone.mid                  0.989  # the next tone
next_tone.low                  0.982
next_tone.falling              1.052
next_tone.high                 0.972
next_tone.rising               1.007

[contour]
# Semitones at the start, middle and end of the rhyme: the sum of the lines that apply.
tone.mid                        2.67    0.34   -1.63  # each tone, as it is before a pause
tone.low                        1.53   -1.65   -2.73
tone.falling                    5.53    3.79   -1.87
tone.high                       1.98    2.55    4.87
tone.rising                     0.31   -0.43    3.08
inside.mid                      0.84    1.28    1.67  # added in mid-phrase
inside.low                      1.07    0.69    0.59
inside.falling                 -0.38    1.86    5.57
inside.high                     0.34   -0.48   -1.20
inside.rising                   0.57   -0.39   -2.73
weak.mid                       -0.60    0.08    0.57  # added as well without stress
weak.low                       -0.50    0.85    1.62
weak.falling                   -0.56   -0.06    1.82
weak.high                       0.34    0.65   -0.67
weak.rising                    -0.26    0.20   -0.39
after.mid                      -0.38   -0.40   -0.13  # carried over from the tone before
after.low                      -0.41   -0.32   -0.08
after.falling                   2.18    0.92    0.35
after.high                      1.85    1.15    0.74
after.rising                    0.03    0.09   -0.20
before.mid                      0.79    0.88    0.95  # in anticipation of the next
before.low                      0.74    0.95    1.06
before.falling                  0.28   -0.11   -0.08
before.high                     0.36    0.38    0.53
before.rising                   0.28    0.85    1.45
voiced_initial                 -0.32   -0.14   -0.24  # after a voiced initial
dead                            0.06    0.44    0.48  # in a dead syllable
ends_sentence                   0.07   -0.48   -0.93  # at the end of a sentence

[register]
# Semitones that are added to all three.
declination                    -1.95  # from the start of a phrase to its end, if it has 8 syllables or more
place                          -0.34  # for each doubling of the syllables since the pause
later_phrase                   -1.99  # in a phrase that is not the sentence's first
later_declination               2.14  # more declination there
last_declination               -0.73  # and in the sentence's last phrase
near_pause                     -0.74  # times the square root of the chance of a pause after it, where there is none
familiarity                    -0.01  # for each tenfold of its word's frequency in web text
close_vowel                     0.46  # on i, ɯ or u
aspirate                        0.50  # after an aspirate
weak_low                        1.10  # on a weak /a/ that is written with the low tone
weak_high                      -0.34  # or with the high

[range]
# From semitones to hertz.
lowest                         -6.54  # the targets are kept between these, in semitones
highest                         6.89
low_hz                           100  # and are then spread between these, unless --pitch says otherwise
high_hz                          180
