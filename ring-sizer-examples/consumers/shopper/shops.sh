# Sourced by ../run: the element under Spring Boot 3.5 and 4 and in React, the bean under WebFlux, and the routes behind the manual's nginx block.
(cd "$project/ring-sizer-web/element" && npm pack --silent --pack-destination "$work" >/dev/null)
(cd react && npm install --silent --no-audit --no-fund ../ring-sizer-*.tgz && npm run --silent build)
echo "ok: React builds against the packed element"
expect "server-side rendering" '<ring-sizer [^>]*name="ring"' node react/dist-ssr/server.js
(cd shopper && npm ci --silent --no-audit --no-fund)
node shopper/shopper.js spring-boot/target/shop-1.jar hand.jpg react/dist
node shopper/shopper.js spring-boot-4/target/shop-1.jar hand.jpg

output=$(java -jar webflux/target/shop-1.jar --server.address=127.0.0.1 --server.port=0 2>&1)
expect "WebFlux has the bean" "$measured" echo "$output"
expect "and is told of the routes" 'routes.*are not mounted' echo "$output"

java -jar "$project/ring-sizer-examples/target/ring-sizer.jar" serve --port 0 2>serve.log &
serving=$!
timeout 60 sh -c 'until grep -q Serving serve.log; do sleep 0.2; done'
mkdir -m 555 no-spool
cat >nginx.conf <<END
pid $work/nginx.pid;
events {}
http {
  access_log off;
  client_body_temp_path $work/no-spool;
  proxy_temp_path $work/no-spool;
  server {
    listen unix:$work/nginx.sock;
    $(sed -n '/^```nginx/,/^```/{//!p}' "$project/docs/backend.md" | sed "s|http://127.0.0.1:8080|$(grep -o 'http://[^/]*' serve.log)/|")
  }
}
END
nginx -e stderr -c "$work/nginx.conf"
trap 'kill $serving $(cat "$work/nginx.pid")' EXIT
# nginx cannot write to its spool, so a body that it tried to keep there would fail.
cat hand.jpg <(head -c 5000000 /dev/zero) >large.jpg
through=(curl --silent --unix-socket nginx.sock --data-binary @large.jpg 'http://shop/ring-sizer/measure?overlay=true')
expect "a large upload through nginx" "$measured" "${through[@]}"
expect "a chunked one" "$measured" "${through[@]}" --header 'Transfer-Encoding: chunked'
head -c 40000000 /dev/zero >large.jpg
expect "one that is too large" '^\{.*image_too_large' "${through[@]}"
