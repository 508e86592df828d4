"""eoscli models"""
