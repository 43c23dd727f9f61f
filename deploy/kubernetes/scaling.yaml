apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: worker
spec:
  scaleTargetRef: {name: worker}
  # A worker must be there to create the topics, and `results` gives up if there is none.
  minReplicaCount: 1
  # The partitions of a topic: more workers would be idle.
  maxReplicaCount: 12
  triggers:
    # Without a topic, this adds up the group's lag in all four stages.
    - type: kafka
      metadata:
        bootstrapServers: set by kustomization.yaml
        consumerGroup: regulus.workers
        lagThreshold: "50000"
        offsetResetPolicy: earliest
