#!/bin/sh
# Needs root, but no npm package, so CI can run it beside `npm ci`.
set -e
export DEBIAN_FRONTEND=noninteractive
apt-get update -qq
apt-get install -y -qq --no-install-recommends chromium-headless-shell fonts-dejavu-core
