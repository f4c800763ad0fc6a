siang-profile 1
# The timing and tones of siang 0.1: set by rule from Potisuk's feet and the
# citation tones, and fitted to no speech. A line that is left out has no effect.

[pause]
writers                 1
written.inside_token   -2
written.spelling_space  1
written.space           3.5
tree.ID                 1.504

[phrase]
short     -0.5
long      -2.5
stranded  -2.996

[readiness]
usual   0.4
run_on  0.4

[silence]
break.4        200
break.5        320
break.6        560

[stress]
base     -1
by_rule   2

[onset_ms]
p        80
t        80
c        80
k        80
glottal  25
ph       110
th       110
ch       110
kh       110
b        60
d        60
m        60
n        60
ng       60
f        110
s        110
h        60
r        60
l        60
w        60
j        60
medial   35

[vowel_ms]
short_open      85
short_sonorant  85
short_stop      85
long_open       175
long_sonorant   175
long_stop       175

[final_ms]
short_sonorant  105  # it makes up for the short vowel
short_stop      60
long_sonorant   60
long_stop       60

[units]
own_share      0.35
unit_ms        55
break_3_ms     28
pause_ms       115
given_SD       1
given_DE       1
given_nesting  1

[onset]

[rhyme]

[contour]
# Chao's scale of 1 to 5 runs from 2.5 to 10.
tone.mid      6.25   6.25    5.6875  # 3    3    2.7
tone.low      5.125  3.625   2.5     # 2.4  1.6  1
tone.falling  10     8.125   2.5     # 5    4    1
tone.high     7.75   8.6875  10      # 3.8  4.3  5
tone.rising   4.75   3.625   8.875   # 2.2  1.6  4.4

[register]
declination        -2.5
later_phrase       -0.4
later_declination   0.4

[range]
lowest   0
highest  10
low_hz   100
high_hz  180
