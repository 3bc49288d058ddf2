#!/bin/sh
# One task of a Flowgauge job array.
#
#   task.sh WORKING_FOLDER JAVA CLASS_PATH TASKS_FOLDER FIRST_TASK
set -eu
cd "$1"
# shellcheck disable=SC2086 # JAVA_OPTS holds several words
exec "$2" -XX:+UseSerialGC -XX:-UsePerfData -XX:MaxRAMPercentage=50 ${JAVA_OPTS:-} \
    -cp "$3" flowgauge.runner.slurm.Worker "$4" "$(($5 + SLURM_ARRAY_TASK_ID))"
