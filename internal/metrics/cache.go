package metrics

import (
	"hydroeval/internal/numeric"
	"hydroeval/internal/series"
)

// cache holds what several metrics need from a sample, so that it is computed only once.
type cache struct {
	grid      lazy[series.Grid]
	yearSpans lazy[[]series.Span]

	moments       lazy[numeric.Moments]
	changeMoments lazy[numeric.Moments]
	absErrorSum   lazy[float64]
	errorSquares  lazy[float64]
	spearman      lazy[float64]

	sorted          lazy[columns]
	logs            lazy[columns]
	sortedAbsErrors lazy[[]float64]
	percentiles     lazy[*Sample]
	topValues       lazy[*Sample]

	sums    lazyMap[sumKey, float64]
	hMeans  lazyMap[sumKey, hMeans]
	bestLag lazyMap[float64, Lag] // by the largest shift that was tried
}

// sumKey names a shared sum, with the parameters that it depends on.
type sumKey struct {
	name     string
	exponent float64
	ref      float64
}

// lazy is a value that is computed on first use. Unlike sync.OnceValue it takes no lock and allocates nothing,
// which matters because the bootstrap makes a new cache for each resample.
type lazy[T any] struct {
	value T
	known bool
}

func (l *lazy[T]) get(compute func() T) T {
	if !l.known {
		l.set(compute())
	}
	return l.value
}

func (l *lazy[T]) set(value T) {
	l.value = value
	l.known = true
}

// lazyMap holds a lazy value for each key. Its zero value is ready to use.
type lazyMap[K comparable, V any] map[K]V

func (m *lazyMap[K, V]) get(key K, compute func() V) V {
	if value, known := (*m)[key]; known {
		return value
	}
	value := compute()
	if *m == nil {
		*m = lazyMap[K, V]{}
	}
	(*m)[key] = value
	return value
}
