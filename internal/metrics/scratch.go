package metrics

import (
	"slices"
	"strings"
)

// scratch lists the metrics that hold copies of the series, by the bytes that each pair then takes at the most.
var scratch = map[int]string{
	10: "lag r_lag pmr",
	20: "irmse kge_lf sga mle male msle rmsle mean_var g_mean_diff h10_mhe h10_mahe h10_rmshe",
	40: "mde mdae mdse madp madc nrmse_iqr slope_pp intercept_pp wsnse kge_km mb_r fhv fms flv pbias_fdc hfb pod far csi rms_95 cr_95",
	56: "spearman_r jdkge de",
	88: "kge_np",
}

// Copies estimates how many columns as long as the sample it takes to compute all the requests.
func Copies(requests []Request) float64 {
	const everything = 96 // since they share their sorted series and logarithms
	total := 0
	for _, request := range requests {
		for bytes, names := range scratch {
			if slices.Contains(strings.Fields(names), request.Name) {
				total += bytes
			}
		}
	}
	return float64(min(total, everything)) / 8
}
