# Sourced by ../run: unpacking the natives is interrupted, impossible, or of no use on this system.
cache=$work/cache
cached=("-Dorg.bytedeco.javacpp.cachedir=$cache")
steps=(-cp 'host/target/classes:host/target/lib/*' shop.Steps)

for interrupt in interrupting interrupted; do
  rm -rf "$cache"
  expect "first calls: $interrupt" '^done$' java "${cached[@]}" "${steps[@]}" $interrupt measure heic
done

chmod -R a+rX host "$cache"
chmod -R a-w "$cache"
confined=("${unprivileged[@]}" java "-Duser.home=$work/read-only" "-Djava.io.tmpdir=$work/read-only" "${cached[@]}")
modular=(-p modular/target/classes:modular/target/lib --add-modules ALL-MODULE-PATH -m shop/shop.Shop hand.jpg)
opens=org.bytedeco.javacpp/org.bytedeco.javacpp=io.github.ringsizer
expect "a filled, read-only cache" '^done$' "${confined[@]}" "${steps[@]}" measure heic
expect "that cache on the module path" "$measured" "${confined[@]}" --add-opens "$opens" "${modular[@]}"
expect "that cache with JavaCPP's module closed" "--add-opens $opens" "${confined[@]}" "${modular[@]}"
chmod -R u+w "$cache"

newest() { find "$cache" -type f -name '*.so*' -exec grep -haoE "$1_[0-9.]+" {} + | sort -V | tail -1; }
glibc=$(newest GLIBC)
glibcxx=$(newest GLIBCXX)
expect "the docs name $glibc and $glibcxx" "glibc ${glibc#GLIBC_}.*$glibcxx" cat "$project/docs/deployment.md"

# A library that asks for a glibc from the future stands in for an old system. JavaCPP checks only size and time.
library=$(find "$cache" -type f -name 'libopencv_imgproc.so*')
cp -p "$library" original.so
LC_ALL=C sed -i 's/GLIBC_2\.3/GLIBC_9.3/g' "$library"
touch -r original.so "$library"
expect "an old glibc, on the second try too" "glibc ${glibc#GLIBC_} and $glibcxx" java "${cached[@]}" "${steps[@]}" refused measure
