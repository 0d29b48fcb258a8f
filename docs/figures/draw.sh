#!/bin/sh
# Draws the figures of the docs from testdata/: sh draw.sh PROGRAM FOLDER
set -eu
program=$1 folder=$2

draw() { "$program" "$@" --quiet --dpi 130 > /dev/null; }

draw polar testdata/daily.csv --sim sim_a -o "$folder/polar.png"
draw polar testdata/daily.csv --by season -o "$folder/polar-several.png"
draw polar testdata/daily.csv --sim sim_b --extended -o "$folder/polar-extended.png"
draw polar testdata/daily.csv --by month --extended -o "$folder/polar-extended-several.png"
draw stats testdata/daily.csv --from 2005 --to 2006 -m nse,kge_2009,pbias --plot "$folder/stats.png"
draw stats testdata/daily.csv --by year -m nse,kge_2009,pbias --plot "$folder/distributions.png"
draw storms testdata/surge.csv --quantile 0.95 --plot "$folder/storms.png"
draw apfb testdata/daily.csv --plot "$folder/apfb.png"
