#!/bin/sh
# Scores a list of files as a Slurm job array, and stacks the results into one CSV.
#
#   sh score.sh submit LIST SHARDS RESULT.csv [flags of hydroeval stats...]
#
# The nodes must share this folder and have hydroeval on their PATH. Give sbatch
# its options through its environment, such as SBATCH_PARTITION and SBATCH_TIMELIMIT.
set -eu

# submit LIST SHARDS RESULT [flags...]: a task per shard, and a job that stacks them once all have succeeded.
submit() {
	list=$1 shards=$2 result=$3
	shift 3
	parts=$(mktemp -d -- "$result.parts.XXXXXX")
	logs=$(printf %s "$parts" | sed 's/%/%%/g')
	array=$(sbatch --parsable --job-name=hydroeval --array="0-$((shards - 1))" --output="$logs/%a.log" \
		"$0" shard "$list" "$parts" "$shards" "$@")
	sbatch --job-name=hydroeval-stack --dependency="afterok:${array%%;*}" --kill-on-invalid-dep=yes --output="$logs/stack.log" \
		"$0" stack "$parts" "$shards" "$result"
}

# shard LIST PARTS SHARDS [flags...]: scores one stretch of the list, so that stacking keeps its order.
shard() {
	list=$1 parts=$2 shards=$3 task=$SLURM_ARRAY_TASK_ID
	shift 3
	mkdir -p -- "$parts"
	awk -v task="$task" -v shards="$shards" '
		NF && !/^#/ { names[count++] = $0 }
		END { for (i = int(task * count / shards); i < int((task + 1) * count / shards); i++) print names[i] }
	' < "$list" > "$parts/$task.txt"
	status=0
	if [ -s "$parts/$task.txt" ]; then
		hydroeval stats --files-from "$parts/$task.txt" --jobs "${SLURM_CPUS_PER_TASK:-1}" "$@" -f csv -o - || status=$?
	fi > "$parts/$task.part"
	if [ "$status" -ne 0 ] && ! all_skipped "$parts/$task.txt" "$@"; then
		return "$status"
	fi
	mv -- "$parts/$task.part" "$parts/$task.csv"
}

# all_skipped LIST [flags...]: tells a shard of nothing but bad files, which --skip-errors accepts if other shards have results.
all_skipped() {
	printf '%s\n' "$@" | grep -qx -e --skip-errors -e --skip-errors=true &&
		hydroeval stats --files-from "$@" -f json -o - 2> /dev/null | grep -q '^  "results": \[\],$'
}

# stack PARTS SHARDS RESULT: fails, and leaves no result, if a shard is missing or no file could be scored.
stack() {
	parts=$1 shards=$2 result=$3 task=0
	: > "$parts/stacked"
	while [ "$task" -lt "$shards" ]; do
		first=1
		if [ -s "$parts/stacked" ]; then first=2; fi # one header is enough
		tail -n "+$first" < "$parts/$task.csv" >> "$parts/stacked"
		task=$((task + 1))
	done
	if [ "$(wc -l < "$parts/stacked")" -lt 2 ]; then
		echo "no file could be scored; see the logs in $parts" >&2
		return 1
	fi
	mv -- "$parts/stacked" "$result"
}

case ${1:-} in
submit | shard | stack) "$@" ;;
*)
	echo "usage: sh $0 submit LIST SHARDS RESULT.csv [flags of hydroeval stats...]" >&2
	exit 2
	;;
esac
