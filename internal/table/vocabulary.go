package table

import "strings"

// The words that give a column its role.
var (
	strongRoleWords = byWord(map[Role]string{
		ObsRole: "obs observed observation observations measured meas measurement verified gauged gaged",
		SimRole: "sim simulated simulation simulations modelled modeled predicted prediction pred",
	})
	// weakRoleWords also name stations and runs, as in gauge_1. They count only in a name without a strong word.
	weakRoleWords = byWord(map[Role]string{ObsRole: "gauge", SimRole: "model mod"})
	// quantities can be joined to a role's word, as in Qobs, or to a label's word, as in QCode.
	quantities = setOf(`q qo h y z t w wl sl flow streamflow runoff level waterlevel sealevel height tide value
		stage discharge surge ssh`)
	// standInWords mark observations that are not verified yet.
	standInWords = setOf("preliminary provisional")
)

// The words of columns that hold ids, counts or quality flags.
var (
	// labelWords count anywhere in a name.
	labelWords = setOf(`id no nr number name flag flags qc qa cd code quality qualifier status sym symbol count
		index idx unnamed param parameter unit units`)
	// labelNames count only as the whole name, because station_1 is a series.
	labelNames = setOf("station site basin gage row step timestep lat lon latitude longitude")
	// numberWords are the labelWords that name a station if a number follows, as in ID_42.
	numberWords = setOf("id no nr number")
)

// The words of station columns. A name is a station's word alone, or followed by an id's word, as in Site_No.
var (
	stationWords = setOf(`station stations stn sta site gauge gage basin catchment subbasin sub reach rch river
		location loc feature comid rivid hru segment node outlet series pegel messstelle estacao estacion estação
		estación`)
	idWords = setOf("id ids no nr num number nummer name code cd codigo")
)

// The words of time columns.
var (
	timeWords = setOf("date time datetime timestamp datum zeit zeitpunkt zeitstempel fecha dates yyyymmdd")
	// issueWords mark the time at which a forecast was made.
	issueWords = setOf(`reference ref issue issued init initial initialization initialisation analysis base run
		created updated modified`)
	// partsByName count only as the whole name.
	partsByName = byWord(map[Part]string{
		PartYear:       "year yr yyyy yy iyr jahr année annee año ano",
		PartMonth:      "month mon mnth mth mo mm imo monat mois mes",
		PartDay:        "day dy dd da tag jour día dia",
		PartDayOfYear:  "doy jday yday dayofyear day_of_year julian_day",
		PartHour:       "hour hr hh stunde heure hora",
		PartMinute:     "minute min mi mn",
		PartSecond:     "second sec ss",
		PartHourMinute: "hhmm hrmn",
		PartZone:       "tz tz_cd zone timezone time_zone utc_offset utcoffset gmt_offset tz_offset zeitzone",
	})
)

// setOf returns the words of a list that is separated by spaces.
func setOf(list string) map[string]bool {
	set := map[string]bool{}
	for word := range strings.FieldsSeq(list) {
		set[word] = true
	}
	return set
}

// byWord turns a list of words for each meaning into the meaning of each word.
func byWord[T comparable](lists map[T]string) map[string]T {
	meanings := map[string]T{}
	for meaning, list := range lists {
		for word := range strings.FieldsSeq(list) {
			meanings[word] = meaning
		}
	}
	return meanings
}
