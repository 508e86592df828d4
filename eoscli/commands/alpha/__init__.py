"""eoscli alpha"""
