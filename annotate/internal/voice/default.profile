siang-profile 1
# Fitted to 7087 syllables in 230 utterances.
# The default profile: one speaker reading technical prose. Measured on part of
# TSynC-1, by NECTEC, which is under CC BY-NC-SA 3.0; see NOTICE. The pitch is
# moved to the range of the voice that siang say has.

[pause]
# The log-odds of a pause between two words are the sum of the lines that apply.
base                           -1.67  # at every boundary
writers                         0.79  # times the log-odds that writers put a space here, as learned from web text
written.inside_token           -2.00  # what this writer put: nothing inside a number or abbreviation; a space beside one, or a Latin word or sign; a space between Thai words
written.spelling_space          0.83
written.space                   2.43
writers_at_space               -0.32  # the same log-odds again, at a space between Thai words
tree.SD                        -0.11  # the strength that the tree gives the boundary
tree.ID                         0.95
left_unspaced                  -0.39  # no space here, in a sentence that is not run on
run_behind                      0.10  # for each doubling of the syllables since the last space, where there is none here
run_ahead                       0.35  # the same, up to the next space
space_behind                    0.07  # the same two, at a space
space_ahead                     0.43
after.noun                     -0.85  # the class of the word before
after.name                     -0.16
after.verb                     -0.55
after.modifier                 -0.51
after.numeral                   1.27
after.nominalizer              -0.31
after.pronoun                  -0.11
after.preposition              -0.86
after.auxiliary                 0.16
after.coordinator               0.25
after.subordinator              0.78
after.particle                  0.85
before.noun                    -0.44  # the class of the word after
before.name                     0.68
before.verb                    -0.26
before.modifier                -0.63
before.numeral                 -0.18
before.nominalizer              1.07
before.pronoun                  0.13
before.preposition              0.15
before.auxiliary                0.25
before.coordinator             -0.38
before.subordinator             0.01
before.particle                -0.44

[phrase]
# Log-odds for or against each phrase that the pauses would make.
short                           0.27  # for each syllable under 4
long                           -1.29  # times the square of the syllables over 14, in hundreds
stranded                       -2.97  # a conjunction or preposition on its own

[readiness]
# A pause is worth making where the log-odds of its chance, plus one of these and --pauses, are above 0.
usual                           0.40
run_on                          1.23  # in a sentence of over 20 syllables with no space in it or beside it

[silence]
# The length of a pause.
break.4                          234  # in milliseconds, by the break index; 6 also ends a line
break.5                          269
break.6                          555

[stress]
# A syllable in mid-phrase is stressed if the sum of these log-odds is above 0.
base                           -1.97  # for every syllable
by_rule                         0.92  # the rules of word and compound stress give it a stress
next_by_rule                   -0.03  # they give the next syllable one
juncture.inside_token          -0.76  # the boundary after it
juncture.inside_word           -0.07
juncture.SD_0                   0.64
juncture.SD_1                   0.07
juncture.DE                     0.10
near_pause                      1.88  # times the square root of its chance of a pause
phi                             0.44  # for each doubling of its φ-break
starts_phrase                  -0.33  # the syllable comes after a pause
penultimate                     1.02  # the next comes before one
starts_word                    -0.61  # it is the first of its word
echoed                         -0.82  # the next word repeats its word
familiarity                    -0.21  # for each tenfold of its word's frequency in web text
class.noun                      0.25  # the class of its word, if it is the last syllable
class.name                      0.33
class.verb                     -0.37
class.modifier                  0.17
class.numeral                   0.60
class.nominalizer               0.84
class.pronoun                  -0.65
class.preposition              -0.32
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
shape.long_sonorant             1.29
shape.long_stop                 0.76
glide                          -0.63  # its final is w or j
tone.mid                       -0.01  # its tone
tone.low                        0.31
tone.falling                   -0.28
tone.high                       0.23
tone.rising                    -0.27
next_initial.stop               0.55  # the next initial
next_initial.aspirate           0.73
next_initial.voiced_stop        0.11
next_initial.fricative         -0.47
next_initial.nasal             -0.28
next_initial.liquid            -0.11
next_initial.glide              0.14
next_initial.glottal           -0.70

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
long_open                         93
long_sonorant                     98
long_stop                         84

[final_ms]
# The same for a final.
short_sonorant                    67
short_stop                        33
long_sonorant                     33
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
starts_word                    1.102  # it is the first of its word
starts_phrase                  1.022  # it comes after a pause
after_stop                     1.228  # the syllable before ends in a stop
function_word                  1.003  # it is in a function word
stressed                       1.195  # it is stressed
before_pause                   1.158  # its syllable comes before a pause

[rhyme]
# The vowel and final are multiplied by each factor that applies.
before_pause                   3.076  # final lengthening
before_pause.short_open        1.000  # and more, by the shape of the rhyme
before_pause.short_sonorant    0.988
before_pause.short_stop        0.754
before_pause.long_open         1.315
before_pause.long_sonorant     1.047
before_pause.long_stop         0.974
before_pause.mid               1.040  # by the tone
before_pause.low               0.961
before_pause.falling           0.959
before_pause.high              0.980
before_pause.rising            1.064
ends_sentence                  1.094  # and at the end of a sentence
juncture.inside_token          0.913  # all the rest is for mid-phrase: the boundary after the syllable
juncture.inside_word           0.994
juncture.SD_0                  1.082
juncture.SD_1                  0.990
juncture.DE                    1.029
near_pause                     2.028  # to the power of the square root of its chance of a pause
phi                            1.050  # for each doubling of its φ-break
stressed                       0.996  # the syllable is stressed
stressed_open                  1.109  # and has no final
units                          0.998  # for each of its units in the foot, over one
penultimate                    1.214  # the next syllable comes before a pause
next_near_pause                1.257  # near_pause, of the next syllable
linker                         0.750  # it is a linking syllable or a weak /a/
inside_word.short_open         0.998  # it is not the last of its word
inside_word.short_sonorant     0.923
inside_word.short_stop         0.983
inside_word.long_open          0.939
inside_word.long_sonorant      1.032
inside_word.long_stop          1.034
whole_word                     0.946  # it is the only one
echoed                         0.808  # the next word repeats its word
familiarity                    0.950  # for each tenfold of its word's frequency in web text
class.noun                     1.045  # the class of its word, if it is the last syllable
class.name                     1.079
class.verb                     0.958
class.modifier                 1.016
class.numeral                  1.099
class.nominalizer              1.121
class.pronoun                  0.869
class.preposition              0.947
class.auxiliary                0.941
class.coordinator              0.951
class.subordinator             0.969
class.particle                 1.142
next_class.noun                0.992  # and that of the next word
next_class.name                1.018
next_class.verb                1.011
next_class.modifier            1.021
next_class.numeral             0.930
next_class.nominalizer         0.927
next_class.pronoun             0.927
next_class.preposition         1.020
next_class.auxiliary           1.043
next_class.coordinator         1.163
next_class.subordinator        1.049
next_class.particle            1.020
initial.stop                   1.034  # its initial
initial.aspirate               0.957
initial.voiced_stop            1.047
initial.fricative              0.997
initial.nasal                  1.006
initial.liquid                 1.036
initial.glide                  0.980
initial.glottal                0.947
vowel.a                        1.065  # its vowel, in NECTEC's letters
vowel.i                        0.924
vowel.v                        0.936
vowel.u                        0.981
vowel.e                        1.050
vowel.x                        1.034
vowel.o                        1.020
vowel.@                        1.037
vowel.q                        1.078
vowel.ia                       0.937
vowel.va                       0.964
vowel.ua                       0.990
glide                          0.801  # its final is w or j
tone.mid                       0.950  # its tone
tone.low                       1.013
tone.falling                   0.962
tone.high                      1.070
tone.rising                    1.009
open_before.stop               1.088  # the next initial, if it has no final
open_before.aspirate           1.088
open_before.voiced_stop        0.894
open_before.fricative          1.043
open_before.nasal              0.909
open_before.liquid             0.897
open_before.glide              1.015
open_before.glottal            0.957
sonorant_before.stop           1.108  # the same after a sonorant
sonorant_before.aspirate       1.117
sonorant_before.voiced_stop    1.008
sonorant_before.fricative      1.003
sonorant_before.nasal          0.972
sonorant_before.liquid         0.970
sonorant_before.glide          0.987
sonorant_before.glottal        0.896
stop_before.stop               1.128  # the same after a stop
stop_before.aspirate           1.075
stop_before.voiced_stop        1.022
stop_before.fricative          0.881
stop_before.nasal              0.990
stop_before.liquid             1.022
stop_before.glide              1.049
stop_before.glottal            0.948
next_shape.short_open          0.997  # the next rhyme
next_shape.short_sonorant      0.997
next_shape.short_stop          0.955
next_shape.long_open           0.996
next_shape.long_sonorant       1.029
next_shape.long_stop           1.027
next_tone.mid                  0.990  # the next tone
next_tone.low                  0.983
next_tone.falling              1.060
next_tone.high                 0.973
next_tone.rising               0.996

[contour]
# Semitones at the start, middle and end of the rhyme: the sum of the lines that apply.
tone.mid                        2.45    0.09   -1.73  # each tone, as it is before a pause
tone.low                        1.47   -1.66   -2.70
tone.falling                    5.56    3.95   -1.79
tone.high                       1.91    2.67    4.86
tone.rising                     0.23   -0.50    3.04
inside.mid                      1.02    1.46    1.69  # added in mid-phrase
inside.low                      1.02    0.65    0.66
inside.falling                 -0.55    1.62    5.35
inside.high                     0.27   -0.24   -1.22
inside.rising                   0.54   -0.41   -2.67
weak.mid                       -0.55    0.08    0.58  # added as well without stress
weak.low                       -0.56    0.67    1.42
weak.falling                   -0.51   -0.12    1.91
weak.high                       0.34   -0.03   -0.74
weak.rising                    -0.14    0.24   -0.48
after.mid                      -0.40   -0.48   -0.18  # carried over from the tone before
after.low                      -0.47   -0.42   -0.10
after.falling                   2.13    0.82    0.22
after.high                      1.83    1.12    0.75
after.rising                    0.00    0.03   -0.28
before.mid                      0.78    0.94    0.92  # in anticipation of the next
before.low                      0.68    0.98    1.05
before.falling                  0.19   -0.16   -0.19
before.high                     0.39    0.47    0.56
before.rising                   0.24    0.85    1.47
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
near_pause                     -1.22  # times the square root of the chance of a pause after it, where there is none
familiarity                     0.06  # for each tenfold of its word's frequency in web text
close_vowel                     0.50  # on i, ɯ or u
aspirate                        0.46  # after an aspirate
weak_low                        1.20  # on a weak /a/ that is written with the low tone
weak_high                      -0.02  # or with the high

[range]
# From semitones to hertz.
lowest                         -6.69  # the targets are kept between these, in semitones
highest                         6.85
low_hz                           100  # and are then spread between these, unless --pitch says otherwise
high_hz                          180
