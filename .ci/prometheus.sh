# Sourced by a step that has a $scratch folder: puts Debian's Prometheus and Pushgateway on the PATH.
if ! type promtool prometheus prometheus-pushgateway >/dev/null 2>&1; then
  # Unpacked and not installed, since installing starts servers on every interface.
  apt-get update -qq
  (cd "$scratch" && apt-get download -qq prometheus prometheus-pushgateway)
  for package in "$scratch"/*.deb; do
    dpkg-deb --extract "$package" "$scratch/debian"
  done
  PATH=$scratch/debian/usr/bin:$PATH
fi
