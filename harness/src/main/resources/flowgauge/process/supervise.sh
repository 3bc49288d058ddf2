# Arguments: INPUT OUTPUT ERRORS PROGRAM [ARGUMENT]...
#
# Prints the id of a process that waits for one line on standard input and then becomes the program. Its parent has
# already ended, so the JVM has adopted it and can give it a process group and limits before it starts.
input=$1 output=$2 errors=$3
shift 3
exec 3<&0

start() {
    exec >/dev/null
    read -r _ <&3 || exit
    # The pipe from the JVM closes however the JVM ends, and this guard then takes the whole group with it.
    ( { read -r _ <&3; kill -s KILL 0; } & )
    exec 2>"$errors"
    exec "$@" <"$input" >"$output" 3<&- 4>&-
}

# Java closes that pipe when this shell ends, so cat keeps the shell alive for as long as the guard holds descriptor 4.
{ echo "$(start "$@" & echo $!)"; } 4>&1 | cat
