#!/bin/sh
# Makes an empty data folder a standby of the primary. Run as postgres, with the server stopped.
set -eu
primary=${1:?Usage: STANDBY_PASSWORD=... follow.sh PRIMARY_ADDRESS}
export PGPASSWORD="${STANDBY_PASSWORD:?}"

/usr/lib/postgresql/15/bin/pg_basebackup --pgdata=/var/lib/postgresql/15/main --checkpoint=fast --write-recovery-conf \
  --dbname="postgres://guarantee_fund_standby@$primary:5432?sslmode=verify-full&sslrootcert=/etc/guarantee-fund/tls/database-ca.pem"

# The primary waits for the standby of this name. The copy itself ran under another, so that no commit waited for it.
echo "cluster_name = 'standby'" >> /var/lib/postgresql/15/main/postgresql.auto.conf
