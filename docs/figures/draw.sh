#!/bin/sh
# Draws the figures of the docs from testdata/: sh draw.sh PROGRAM FOLDER
set -eu
program=$1 folder=$2

draw() { "$program" "$@" --quiet --dpi 130 > /dev/null; }

draw polar testdata/daily.csv --sim sim_a -o "$folder/polar.png"
draw polar testdata/daily.csv --by season -o "$folder/polar-several.png"
draw polar testdata/daily.csv --sim sim_b --extended -o "$folder/polar-extended.png"
draw polar testdata/daily.csv --by month --extended -o "$folder/polar-extended-several.png"
draw polar testdata/daily.csv --by season --metric kge_2009 -o "$folder/polar-kge.png"
draw stats testdata/daily.csv --from 2005 --to 2006 --label 'Discharge (mm/d)' -m nse,kge_2009,pbias --plot "$folder/stats.png"
draw stats testdata/daily.csv --by year -m nse,kge_2009,pbias --plot "$folder/distributions.png"
draw compare testdata/daily.csv -m nse,kge_2009,pbias,apfb --start-month 10 --label 'Discharge (mm/d)' --plot "$folder/compare-one.png"
draw polar testdata/daily.csv --taylor --width 12cm -o "$folder/taylor.png"
compare() { draw compare testdata/runs/old.csv testdata/runs/new.csv --obs-file testdata/runs/gauges.csv "$@"; }
compare -m nse,pbias,apfb --plot "$folder/compare.png"
compare --station-table testdata/runs/stations.csv -m nse --width 12cm --map "$folder/map.png"
draw storms testdata/surge.csv --quantile 0.95 --label 'Surge (m)' --plot "$folder/storms.png"
draw apfb testdata/daily.csv --plot "$folder/apfb.png"

page=$(mktemp -d)
trap 'rm -r "$page"' EXIT
"$program" report testdata/daily.csv --sim sim_b --label 'Discharge (mm/d)' -o "$page/report.html"
chromium --headless --no-sandbox --hide-scrollbars --virtual-time-budget=3000 --window-size=1060,1350 \
	--screenshot="$folder/report.png" "file://$page/report.html" 2> /dev/null
