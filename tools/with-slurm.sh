#!/usr/bin/env bash
# Runs a command against a real Slurm of one node, which it starts and stops. Needs root and Debian's slurm-wlm and
# iproute2. The daemons live in namespaces of their own, with loopback as the only network.
# usage: with-slurm.sh COMMAND...
set -euo pipefail
if [ "${POSTERN_SLURM_INSIDE:-}" != yes ]; then
  POSTERN_SLURM_INSIDE=yes exec unshare --net --uts bash "$0" "$@"
fi
hostname localhost
ip link set lo up
# Slurm resolves no address on a machine that has only 127.0.0.1.
ip address add 127.0.0.2/8 dev lo

folder=$(mktemp -d)
daemons=()
stop() {
  scancel --user=root 2>/dev/null || true
  kill "${daemons[@]}" 2>/dev/null || true
  wait
  rm -rf "$folder"
}
trap stop EXIT

export SLURM_CONF=$folder/slurm.conf
mkdir "$folder/state" "$folder/spool"
cat >"$SLURM_CONF" <<CONF
ClusterName=test
SlurmctldHost=localhost(127.0.0.1)
AuthType=auth/none
CredType=cred/none
SlurmUser=root
StateSaveLocation=$folder/state
SlurmdSpoolDir=$folder/spool
SlurmctldPidFile=$folder/slurmctld.pid
SlurmdPidFile=$folder/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
SchedulerParameters=batch_sched_delay=0,sched_interval=1
ReturnToService=2
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2
PartitionName=main Nodes=localhost Default=YES State=UP
CONF
for daemon in slurmctld slurmd; do
  "$daemon" -D >"$folder/$daemon.log" 2>&1 &
  daemons+=($!)
done

for _ in $(seq 60); do
  if [ "$(sinfo --noheader --format=%T 2>/dev/null)" = idle ]; then
    "$@"
    exit
  fi
  sleep 0.5
done
echo 'Slurm did not start:' >&2
tail "$folder"/*.log >&2
exit 1
