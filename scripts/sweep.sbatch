#!/bin/sh
# Runs one shard of a sweep in each task of a Slurm job array:
#
#   sbatch --array=1-8 scripts/sweep.sbatch INPUT --method classic --seeds 100
#   jadual sweep --merge runs/shard-*.csv -o runs.csv -o sweep.html
#
# The arguments are those of "jadual sweep" but -o and --shard. The array must
# be a range with no step. A task that is submitted again continues from its
# finished runs; to repeat only some, set SHARDS to the whole count:
#   SHARDS=8 sbatch --array=3,5 ...
# JADUAL names the program, and RUNS the folder for the shards' files.
#
#SBATCH --job-name=jadual-sweep
#SBATCH --output=jadual-sweep-%A_%a.log
set -eu

for argument; do
	case $argument in
	-o* | --output* | --shard*)
		echo "sweep.sbatch: leave out $argument: each task picks its own shard and file. Give -o to jadual sweep --merge." >&2
		exit 2
		;;
	esac
done

task=${SLURM_ARRAY_TASK_ID:?submit this with sbatch --array=1-N}
shards=${SHARDS:-$SLURM_ARRAY_TASK_COUNT}
runs=${RUNS:-runs}
mkdir -p "$runs"

# Counting modulo the shards serves arrays from 0 as well as from 1.
shard=$(((task + shards - 1) % shards + 1))

# With exec, the signal at Slurm's time limit reaches jadual itself.
exec "${JADUAL:-jadual}" sweep "$@" --shard "$shard/$shards" --resume \
	--workers "${SLURM_CPUS_PER_TASK:-1}" -o "$runs/shard-$shard-of-$shards.csv"
