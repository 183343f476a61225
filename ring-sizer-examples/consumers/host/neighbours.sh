# Sourced by ../run: the application has an ONNX Runtime or an OpenCV of its own.
ours='host/target/lib/*'
steps() { java "-Dapplication=host/target/classes:$microsoft" -cp "host/target/classes:$1" shop.Steps "${@:2}"; }

for version in 1.20.0 1.23.2; do
  microsoft=host/target/own/onnxruntime-$version.jar
  for order in "onnx measure onnx" "measure onnx measure onnx"; do
    expect "ONNX Runtime $version ahead of us: $order" "^$version done$" steps "$microsoft:$ours" $order onnx-version
    expect "ONNX Runtime $version behind us: $order" '^done$' steps "$ours:$microsoft" $order
  done
done
expect "ONNX Runtime loaded earlier by another class loader" "IllegalStateException: ONNX Runtime $version is already loaded" \
  steps "$ours" onnx-elsewhere measure
expect "ONNX Runtime loaded later by another class loader" '^done$' steps "$ours" measure onnx-elsewhere measure

without_preset=$(find modular/target/lib -name '*.jar' | grep -vE '/(onnxruntime|dnnl|opencl)-' | paste -sd:)
expect "ONNX Runtime in the preset's place" '^done$' steps "$without_preset:$microsoft" measure onnx
expect "ONNX Runtime in the preset's place on the module path" "$measured" \
  java -p "modular/target/classes:$without_preset:$microsoft" --add-modules ALL-MODULE-PATH -m shop/shop.Shop hand.jpg
expect "no ONNX Runtime" 'ONNX Runtime is missing' steps "$without_preset" measure

openpnp=host/target/own/opencv-4.9.0-0.jar
for order in "opencv measure opencv" "measure opencv measure"; do
  expect "OpenPnP's OpenCV ahead of us: $order" '^done$' steps "$openpnp:$ours" $order
done
