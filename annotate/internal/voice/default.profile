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
base                           -2.01  # for every syllable
by_rule                         0.95  # the rules of word and compound stress give it a stress
next_by_rule                   -0.15  # they give the next syllable one
juncture.inside_token          -0.72  # the boundary after it
juncture.inside_word            0.00
juncture.SD_0                   0.65
juncture.SD_1                  -0.08
juncture.DE                     0.13
near_pause                      1.99  # times the square root of its chance of a pause
phi                             0.33  # for each doubling of its φ-break
starts_phrase                  -0.51  # the syllable comes after a pause
penultimate                     0.93  # the next comes before one
starts_word                    -0.41  # it is the first of its word
echoed                         -0.92  # the next word repeats its word
familiarity                    -0.18  # for each tenfold of its word's frequency in web text
class.noun                      0.16  # the class of its word, if it is the last syllable
class.name                      0.34
class.verb                     -0.40
class.modifier                  0.18
class.numeral                   0.39
class.nominalizer               0.83
class.pronoun                  -0.58
class.preposition              -0.13
class.auxiliary                -0.07
class.coordinator              -0.39
class.subordinator             -0.07
class.particle                  0.45
before_function_word            0.51  # a function word comes next
before_linker                  -0.23  # a linking syllable or a weak /a/ comes next
shape.short_open               -1.33  # its rhyme
shape.short_sonorant            0.22
shape.short_stop               -1.13
shape.long_open                 0.19
shape.long_sonorant             1.23
shape.long_stop                 0.79
glide                          -0.61  # its final is w or j
tone.mid                       -0.02  # its tone
tone.low                        0.31
tone.falling                   -0.40
tone.high                       0.32
tone.rising                    -0.23
next_initial.stop               0.48  # the next initial
next_initial.aspirate           0.69
next_initial.voiced_stop        0.08
next_initial.fricative         -0.42
next_initial.nasal             -0.22
next_initial.liquid            -0.22
next_initial.glide              0.24
next_initial.glottal           -0.64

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
medial                         15.32

[vowel_ms]
# The own length of a vowel, by the shape of its rhyme.
short_open                        62
short_sonorant                    54
short_stop                        48
long_open                         94
long_sonorant                    100
long_stop                         85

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
starts_word                    1.107  # it is the first of its word
starts_phrase                  1.053  # it comes after a pause
after_stop                     1.235  # the syllable before ends in a stop
function_word                  0.967  # it is in a function word
stressed                       1.184  # it is stressed
before_pause                   1.167  # its syllable comes before a pause

[rhyme]
# The vowel and final are multiplied by each factor that applies.
before_pause                   3.037  # final lengthening
before_pause.short_open        0.996  # and more, by the shape of the rhyme
before_pause.short_sonorant    0.995
before_pause.short_stop        0.741
before_pause.long_open         1.331
before_pause.long_sonorant     1.042
before_pause.long_stop         0.982
before_pause.mid               1.043  # by the tone
before_pause.low               0.964
before_pause.falling           0.957
before_pause.high              0.975
before_pause.rising            1.066
ends_sentence                  1.085  # and at the end of a sentence
juncture.inside_token          0.905  # all the rest is for mid-phrase: the boundary after the syllable
juncture.inside_word           1.000
juncture.SD_0                  1.059
juncture.SD_1                  0.997
juncture.DE                    1.047
near_pause                     1.941  # to the power of the square root of its chance of a pause
phi                            1.037  # for each doubling of its φ-break
stressed                       1.019  # the syllable is stressed
stressed_open                  1.122  # and has no final
units                          1.002  # for each of its units in the foot, over one
penultimate                    1.206  # the next syllable comes before a pause
next_near_pause                1.266  # near_pause, of the next syllable
linker                         0.775  # it is a linking syllable or a weak /a/
inside_word.short_open         0.956  # it is not the last of its word
inside_word.short_sonorant     0.928
inside_word.short_stop         0.962
inside_word.long_open          0.937
inside_word.long_sonorant      1.086
inside_word.long_stop          1.043
whole_word                     0.961  # it is the only one
echoed                         0.801  # the next word repeats its word
familiarity                    0.939  # for each tenfold of its word's frequency in web text
class.noun                     1.026  # the class of its word, if it is the last syllable
class.name                     1.071
class.verb                     0.974
class.modifier                 1.018
class.numeral                  1.103
class.nominalizer              1.122
class.pronoun                  0.874
class.preposition              0.983
class.auxiliary                0.906
class.coordinator              0.960
class.subordinator             0.955
class.particle                 1.146
next_class.noun                0.981  # and that of the next word
next_class.name                1.028
next_class.verb                1.015
next_class.modifier            1.037
next_class.numeral             0.838
next_class.nominalizer         0.936
next_class.pronoun             0.980
next_class.preposition         1.028
next_class.auxiliary           1.038
next_class.coordinator         1.170
next_class.subordinator        1.035
next_class.particle            1.047
initial.stop                   1.041  # its initial
initial.aspirate               0.954
initial.voiced_stop            1.051
initial.fricative              1.004
initial.nasal                  1.006
initial.liquid                 1.036
initial.glide                  0.968
initial.glottal                0.945
vowel.a                        1.072  # its vowel, in NECTEC's letters
vowel.i                        0.927
vowel.v                        0.936
vowel.u                        0.980
vowel.e                        1.069
vowel.x                        1.045
vowel.o                        1.020
vowel.@                        1.040
vowel.q                        1.061
vowel.ia                       0.939
vowel.va                       0.948
vowel.ua                       0.979
glide                          0.808  # its final is w or j
tone.mid                       0.943  # its tone
tone.low                       1.002
tone.falling                   0.972
tone.high                      1.079
tone.rising                    1.010
open_before.stop               1.092  # the next initial, if it has no final
open_before.aspirate           1.077
open_before.voiced_stop        0.905
open_before.fricative          1.015
open_before.nasal              0.924
open_before.liquid             0.898
open_before.glide              1.012
open_before.glottal            0.958
sonorant_before.stop           1.091  # the same after a sonorant
sonorant_before.aspirate       1.108
sonorant_before.voiced_stop    1.004
sonorant_before.fricative      1.005
sonorant_before.nasal          0.972
sonorant_before.liquid         0.962
sonorant_before.glide          0.998
sonorant_before.glottal        0.909
stop_before.stop               1.124  # the same after a stop
stop_before.aspirate           1.073
stop_before.voiced_stop        1.030
stop_before.fricative          0.891
stop_before.nasal              0.984
stop_before.liquid             1.013
stop_before.glide              1.048
stop_before.glottal            0.961
next_shape.short_open          1.004  # the next rhyme
next_shape.short_sonorant      0.994
next_shape.short_stop          0.957
next_shape.long_open           0.993
next_shape.long_sonorant       1.019
next_shape.long_stop           1.034
next_tone.mid                  0.991  # the next tone
next_tone.low                  0.983
next_tone.falling              1.052
next_tone.high                 0.973
next_tone.rising               1.004

[contour]
# Semitones at the start, middle and end of the rhyme: the sum of the lines that apply.
tone.mid                        2.67    0.34   -1.63  # each tone, as it is before a pause
tone.low                        1.52   -1.65   -2.75
tone.falling                    5.53    3.79   -1.88
tone.high                       1.98    2.54    4.86
tone.rising                     0.30   -0.43    3.09
inside.mid                      0.83    1.26    1.66  # added in mid-phrase
inside.low                      1.07    0.68    0.57
inside.falling                 -0.38    1.87    5.57
inside.high                     0.33   -0.49   -1.21
inside.rising                   0.59   -0.35   -2.68
weak.mid                       -0.58    0.09    0.57  # added as well without stress
weak.low                       -0.50    0.85    1.63
weak.falling                   -0.56   -0.09    1.82
weak.high                       0.35    0.66   -0.67
weak.rising                    -0.26    0.12   -0.52
after.mid                      -0.37   -0.40   -0.13  # carried over from the tone before
after.low                      -0.41   -0.32   -0.07
after.falling                   2.19    0.93    0.36
after.high                      1.84    1.15    0.73
after.rising                    0.03    0.10   -0.16
before.mid                      0.79    0.88    0.95  # in anticipation of the next
before.low                      0.74    0.96    1.07
before.falling                  0.27   -0.11   -0.07
before.high                     0.36    0.38    0.53
before.rising                   0.28    0.85    1.45
voiced_initial                 -0.32   -0.13   -0.24  # after a voiced initial
dead                            0.06    0.45    0.50  # in a dead syllable
ends_sentence                   0.07   -0.49   -0.94  # at the end of a sentence

[register]
# Semitones that are added to all three.
declination                    -1.95  # from the start of a phrase to its end, if it has 8 syllables or more
place                          -0.34  # for each doubling of the syllables since the pause
later_phrase                   -1.99  # in a phrase that is not the sentence's first
later_declination               2.15  # more declination there
last_declination               -0.73  # and in the sentence's last phrase
near_pause                     -0.65  # times the square root of the chance of a pause after it, where there is none
familiarity                    -0.01  # for each tenfold of its word's frequency in web text
close_vowel                     0.47  # on i, ɯ or u
aspirate                        0.50  # after an aspirate
weak_low                        1.11  # on a weak /a/ that is written with the low tone
weak_high                      -0.33  # or with the high

[range]
# From semitones to hertz.
lowest                         -6.52  # the targets are kept between these, in semitones
highest                         6.89
low_hz                           100  # and are then spread between these, unless --pitch says otherwise
high_hz                          180
