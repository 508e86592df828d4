"""eoscli fit"""
