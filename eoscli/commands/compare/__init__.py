"""eoscli compare"""
