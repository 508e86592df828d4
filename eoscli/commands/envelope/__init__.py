"""eoscli envelope"""
