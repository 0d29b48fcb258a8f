// Package netcdf reads NetCDF files, classic and NetCDF-4, by the CF conventions.
//
// A variable along time is a column. Open reads only which variables there are. Read adds the times and the
// stations. The values stay in the file until they are fetched, a batch of stations at a time, so a file may be
// far larger than the memory.
//
// The package has three layers. Each uses only the ones before it.
//
// The files container*.go know how bytes are stored. They turn either format into a dataset: dimensions, variables
// with attributes, and a way to copy part of a variable. They know nothing of times or stations. Their errors are
// plain, and File.explain makes problems of them.
//
// The files cf_*.go know what the variables mean, by the "NetCDF Climate and Forecast (CF) Metadata Conventions"
// and by the habits of the models that do not follow them. They never ask which format the file has.
// A further convention belongs here:
//
//   - cf_index.go finds the variables that attributes refer to, and the ragged arrays.
//   - cf_columns.go decides which variables are series, and which hold their times.
//   - cf_times.go and cf_calendar.go convert the times.
//   - cf_stations.go finds the dimension of the stations, and their ids.
//   - cf_values.go applies missing values, valid ranges and packing.
//
// The other files implement table.Reader. They apply the user's options, and cut a variable into the series of
// its stations.
package netcdf
