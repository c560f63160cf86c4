#!/bin/sh
# Runs the pinned Maven. The first run fetches it through the Maven already installed
# so that user's mirror and proxy settings apply and no address is written here.
set -eu
. "$(dirname -- "$0")/releng/tools/java.sh"
find_java javac
version=3.9.16
home="$cache/apache-maven-$version"
if [ ! -x "$home/bin/mvn" ]; then
  command -v mvn >/dev/null || fail "the first build needs Maven, of any version. Install it."
  mkdir -p "$cache"
  tmp=$(mktemp -d "$cache/fetch.XXXXXX")
  # Outside the project: an old Maven cannot load the Tycho extension named in .mvn/.
  (cd "$tmp" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
    -Dartifact="org.apache.maven:apache-maven:$version:tar.gz:bin" -DoutputDirectory=. >&2 &&
    tar -xzf "apache-maven-$version-bin.tar.gz" && { [ -d "$home" ] || mv "apache-maven-$version" "$home"; })
  rm -rf "$tmp"
fi
exec "$home/bin/mvn" "$@"
