# Finds and starts Java. Sourced by the launchers of a clone and of an installation, and by mvnw.
# Nearly all of it is shell built-ins, because it runs before every command.

fail() {
  printf 'cuspoid: %s\n' "$*" >&2
  exit 1
}

# Sets JAVA_HOME and java_version if the folder $1 holds Java 21 or newer with the program $2.
try_java() {
  [ -x "$1/bin/$2" ] && [ -r "$1/release" ] || return 1
  java_version=0
  while IFS='="' read -r key _ value _; do
    [ "$key" != JAVA_VERSION ] || java_version=$value
  done <"$1/release"
  [ "${java_version%%[!0-9]*}" -ge 21 ] 2>/dev/null || return 1
  JAVA_HOME=$1
  export JAVA_HOME
}

# $1 is the program that is needed: javac to build, java to run.
find_java() {
  [ -n "${JAVA_HOME:-}" ] && try_java "$JAVA_HOME" "$1" && return
  if on_path=$(command -v "$1") && on_path=$(readlink -f "$on_path" 2>/dev/null); then
    try_java "${on_path%/bin/*}" "$1" && return
  fi
  for folder in /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/java/* /opt/*jdk* \
    /Library/Java/JavaVirtualMachines/*/Contents/Home \
    "${HOME:-}"/Library/Java/JavaVirtualMachines/*/Contents/Home \
    /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
    /usr/local/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
    "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*; do
    try_java "$folder" "$1" && return
  done
  fail "no JDK 21 or newer was found. Install one, or point JAVA_HOME at it."
}

# Java decodes arguments and file names by the locale, and falls back to ASCII where the locale is
# C or is not installed. macOS always uses UTF-8.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-}}} in
  *8859* | *[Ee][Uu][Cc]* | *KOI8* | *.GB* | *[Bb][Ii][Gg]5* | *@euro) ;;
  *) [ -d /System/Library ] || export LC_ALL=C.UTF-8 ;;
esac

cache=${XDG_CACHE_HOME:-${HOME:-/nonexistent}/.cache}/cuspoid

# The JVM's own log would go to standard output, where it would spoil the JSON.
java_options="-XX:+UseSerialGC -XX:MaxRAMPercentage=75 -XX:-UsePerfData -Xlog:disable"
# Moving the class archive to a random address would cost more than mapping it saves.
java_options="$java_options -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0"
# Arrays that outlive a collection are copied once, and each vector loop is compiled once.
java_options="$java_options -XX:MaxTenuringThreshold=0 -XX:FreqInlineSize=50"
# The optimising compiler would take a whole core from a short run, for code that arrives too late.
java_options="$java_options -XX:Tier4InvocationThreshold=100000 -XX:Tier4MinInvocationThreshold=2000"
java_options="$java_options -XX:Tier4CompileThreshold=1000000 -XX:Tier4BackEdgeThreshold=1000000"
java_options="$java_options -XX:-C1ProfileBranches"
[ ! -d /sys/kernel/mm/transparent_hugepage ] || java_options="$java_options -XX:+UseTransparentHugePages"

# Makes the folder $1 from the class path $2, for run_prepared. It appears whole or not at all.
prepare() {
  staging=$(mktemp -d "$1.XXXXXX") || return 1
  if "$JAVA_HOME/bin/java" $java_options -cp "$2" org.cuspoid.cli.internal.FastStart "$staging" >&2; then
    chmod 755 "$staging"
    mv "$staging" "$1" && rm -rf "${1:?}/${staging##*/}"
  else
    rm -rf "$staging"
  fi
  [ -f "$1/cuspoid.jar" ]
}

# Becomes the command line: $1 is the launcher, $2 the class path, and the rest are arguments.
run_headless() {
  launcher=$1 classes=$2
  shift 2
  archive=-Xshare:auto replay=
  [ ! -f "${classes%/*}/classes.jsa" ] || archive=-XX:SharedArchiveFile=${classes%/*}/classes.jsa
  if [ -f "${classes%/*}/classes.aot" ]; then
    archive=-XX:AOTCache=${classes%/*}/classes.aot replay=-XX:-AOTReplayTraining
  fi
  exec "$JAVA_HOME/bin/java" $java_options "$archive" $replay ${CUSPOID_JAVA_OPTS:-} \
    -Dcuspoid.launcher="$launcher" -cp "$classes" org.cuspoid.cli.internal.Main "$@"
}
