# Sourced by ../run: the remedies in docs/deployment.md. Without one, a redeploy leaves a class loader, a thread and 35 MB.
mkdir -p container/shop
cp host/target/classes/shop/Deployment.class container/shop
bytedeco='/(javacpp|opencv|openblas|onnxruntime|dnnl|opencl)-'
presets=$(find modular/target/lib -name '*.jar' | grep -E "$bytedeco" | paste -sd:)
application=host/target/classes:$(find modular/target/lib -name '*.jar' | grep -vE "$bytedeco" | paste -sd:)

# The heap is resident from the start, so that growth is native memory.
container=(java -Xms256m -Xmx256m -XX:+AlwaysPreTouch)
nothing_left='^left 0 class loaders, 0 threads, 1?[0-9] MB each$'
expect "redeploys with JavaCPP shared" "$nothing_left" \
  "${container[@]}" -cp "container:$presets" "-Dapplication=$application" shop.Deployment
expect "redeploys without JavaCPP's cleaner" "$nothing_left" \
  "${container[@]}" -Dorg.bytedeco.javacpp.noPointerGC=true -cp container "-Dapplication=$application:$presets" shop.Deployment
