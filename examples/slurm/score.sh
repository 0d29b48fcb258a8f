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
	parts=$(mktemp -d "$result.parts.XXXXXX")
	array=$(sbatch --parsable --job-name=hydroeval --array="0-$((shards - 1))" --output="$parts/%a.log" \
		"$0" shard "$list" "$parts" "$shards" "$@")
	sbatch --job-name=hydroeval-stack --dependency="afterok:${array%%;*}" --kill-on-invalid-dep=yes --output="$parts/stack.log" \
		"$0" stack "$parts" "$shards" "$result"
}

# shard LIST PARTS SHARDS [flags...]: scores one stretch of the list, so that stacking keeps its order.
shard() {
	list=$1 parts=$2 shards=$3 task=$SLURM_ARRAY_TASK_ID
	shift 3
	mkdir -p "$parts"
	awk -v task="$task" -v shards="$shards" '
		NF && !/^#/ { names[count++] = $0 }
		END { for (i = int(task * count / shards); i < int((task + 1) * count / shards); i++) print names[i] }
	' "$list" > "$parts/$task.txt"
	if [ -s "$parts/$task.txt" ]; then
		hydroeval stats --files-from "$parts/$task.txt" --jobs "${SLURM_CPUS_PER_TASK:-1}" -o "$parts/$task.csv" "$@"
	else
		: > "$parts/$task.csv"
	fi
}

# stack PARTS SHARDS RESULT: fails, and leaves no result, if a shard is missing.
stack() {
	parts=$1 shards=$2 result=$3 task=0
	set --
	while [ "$task" -lt "$shards" ]; do
		set -- "$@" "$parts/$task.csv"
		task=$((task + 1))
	done
	awk 'NR == 1 || FNR > 1' "$@" > "$parts/stacked"
	mv "$parts/stacked" "$result"
}

case ${1:-} in
submit | shard | stack) "$@" ;;
*)
	echo "usage: sh $0 submit LIST SHARDS RESULT.csv [flags of hydroeval stats...]" >&2
	exit 2
	;;
esac
