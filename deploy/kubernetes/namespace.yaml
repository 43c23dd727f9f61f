apiVersion: v1
kind: Namespace
metadata:
  name: regulus
  labels:
    pod-security.kubernetes.io/enforce: restricted
