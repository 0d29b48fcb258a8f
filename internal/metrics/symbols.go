package metrics

import (
	"cmp"
	"strings"
)

// symbols holds the printed names that are not the name in capitals.
var symbols = map[string]string{
	"pearson_r": "r", "r_squared": "r²", "spearman_r": "Spearman ρ", "br2": "br²", "r_lag": "r at the lag", "lag": "Lag (steps)",
	"slope": "Slope", "intercept": "Intercept", "slope_pp": "Percentile slope", "intercept_pp": "Percentile intercept",
	"kge_2009": "KGE (2009)", "kge_2012": "KGE (2012)", "kge_2021": "KGE (2021)", "kge_lf": "KGElf", "kge_np": "KGEnp", "kge_km": "KGEkm", "skge": "sKGE",
	"alpha": "α", "beta": "β", "gamma": "γ", "beta_n": "Normalised bias", "lambda": "λ", "watt_m": "Watterson M", "mb_r": "Mielke–Berry R",
	"nse_mod": "mNSE", "nse_rel": "rNSE", "wnse": "wNSE", "wsnse": "wsNSE", "lm_index": "Legates–McCabe E", "cp": "Persistence",
	"d": "d", "d1": "d1", "d1_p": "d1′", "dmod": "Modified d", "drel": "Relative d", "dr": "Refined d",
	"pbias": "PBIAS (%)", "pbias_fdc": "PBIAS of FDC (%)", "mape": "MAPE (%)", "smape1": "sMAPE1 (%)", "smape2": "sMAPE2 (%)", "ubrmse": "ubRMSE",
	"mde": "MdE", "mdae": "MdAE", "mdse": "MdSE", "nrmse_range": "NRMSE (range)", "nrmse_mean": "NRMSE (mean)", "nrmse_iqr": "NRMSE (IQR)",
	"sim_mean": "Mean of sim", "obs_mean": "Mean of obs", "sim_std": "σ of sim", "obs_std": "σ of obs", "rms_95": "RMS, top 5 %", "cr_95": "r, top 5 %",
}

// Symbol returns the name as it is printed in a figure, with the parameters that were given.
func (r Request) Symbol() string {
	symbol := cmp.Or(symbols[r.Name], strings.ToUpper(strings.ReplaceAll(r.Name, "_", " ")))
	_, given, _ := strings.Cut(r.Label, ":")
	if given == "" {
		return symbol
	}
	return symbol + ", " + strings.NewReplacer(":", ", ", "=", " = ").Replace(given)
}
