#!/bin/sh
# Runs the pinned Maven. The first run fetches it through the Maven already installed
# so that user's mirror and proxy settings apply and no address is written here.
set -eu
major=$("${JAVA_HOME:+$JAVA_HOME/bin/}java" -version 2>&1 | sed -n 's/.* version "\([0-9]*\).*/\1/p')
if [ "${major:-0}" -lt 21 ]; then
  echo "This build needs JDK 21 or newer: set JAVA_HOME." >&2
  exit 1
fi
version=3.9.16
cache="${XDG_CACHE_HOME:-$HOME/.cache}/cuspoid"
home="$cache/apache-maven-$version"
if [ ! -x "$home/bin/mvn" ]; then
  mkdir -p "$cache"
  tmp=$(mktemp -d "$cache/fetch.XXXXXX")
  # Outside the project: an old Maven cannot load the Tycho extension named in .mvn/.
  (cd "$tmp" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
    -Dartifact="org.apache.maven:apache-maven:$version:tar.gz:bin" -DoutputDirectory=. >&2 &&
    tar -xzf "apache-maven-$version-bin.tar.gz" && mv "apache-maven-$version" "$home")
  rm -rf "$tmp"
fi
exec "$home/bin/mvn" "$@"
