"""eoscli flash"""
